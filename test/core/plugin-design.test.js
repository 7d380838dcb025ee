import {
  alignTags,
  capitalize,
  checkParams,
  format,
  releaseTags,
  removeEmpty,
  sortTags,
  splitSummary,
  strictTsdoc,
  wrap,
  wrapMarkdown
} from 'recomment'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, run} from '../support/index.js'

const test = suite('plugin design')

for (const name of [
  'recommended',
  'jsdoc',
  'tsdoc',
  'closure-to-tsdoc',
  'closure-to-jsdoc',
  'docs'
]) {
  test(`the settings of ${name} survive a clone and JSON`, async () => {
    const {default: preset} = await import(`recomment/presets/${name}`)
    const {plugins, settings} = preset
    assert.equal(structuredClone(settings), settings)

    const json = JSON.stringify(settings, (key, value) => {
      const isData =
        value === undefined ||
        [Object, Array, String, Number, Boolean].includes(value.constructor)
      assert.ok(isData, key)
      return value
    })
    const source =
      doc('word '.repeat(30), '@return {*} a', '@param b') +
      doc("@type{import('./a').B}")
    const print = async (preset) =>
      String(await unified().use(preset).process(source))
    assert.is(
      await print({plugins, settings: JSON.parse(json)}),
      await print(preset)
    )
  })
}

// A plugin, a built-in tag, a definition like its own, and a source that the plugin acts on.
const twins = [
  [capitalize, 'todo', {traits: ['sentences']}, doc('@todo mend it')],
  [removeEmpty, 'todo', {traits: ['needsText']}, doc('A.', '@todo')],
  [
    alignTags,
    'type',
    {type: true, traits: ['columns']},
    doc('@type {A} a', '@returns {B} b')
  ],
  [
    sortTags,
    'callback',
    {name: true, group: 'definition'},
    doc('@see A', '@callback B', '@returns C', '@param d')
  ],
  [
    checkParams,
    'overload',
    {group: 'definition'},
    doc('@overload', '@param a') + 'function f(b) {}'
  ],
  [
    releaseTags,
    'beta',
    {traits: ['releaseStage']},
    doc('@beta') + 'export const a = 1'
  ],
  [strictTsdoc, 'sealed', {tsdoc: 'modifier'}, doc('@sealed Text.')]
]

for (const [plugin, tag, definition, source] of twins) {
  test(`a tag defined as \`@${tag}\` is treated alike: ${JSON.stringify(definition)}`, async () => {
    // As long as the tag, so that columns agree.
    const twin = 'x'.repeat(tag.length)

    async function outcome(name, tags) {
      const file = await pipeline(plugin, {settings: {tags}}).process(
        source.replace(tag, name)
      )
      return [
        String(file).replace(twin, tag),
        file.messages.map(({ruleId}) => ruleId)
      ]
    }

    const expected = await outcome(tag, {})
    assert.equal(await outcome(twin, {[twin]: definition}), expected)
    assert.not.equal(await outcome(twin, {[twin]: {}}), expected)
  })
}

test('an unknown trait is an error', async () => {
  const error = await format('/** A */', {tags: {a: {traits: ['hide']}}}).catch(
    (error) => error
  )
  assert.match(
    error.message,
    'Unknown trait `hide` of `@a`. Did you mean `hides`?'
  )
})

test('splitSummary keeps the spelling of what it moves', async () => {
  assert.is(
    await run(
      doc('One \\* *a*. Two &amp; __b__ [c][d].', '', '[d]: e'),
      splitSummary
    ),
    doc('One \\* *a*.', '', '@remarks', 'Two &amp; __b__ [c][d].', '', '[d]: e')
  )
})

for (const [option, value, lines] of [
  ['outdentFirstLine', true, ['- aaaa bbbb cccccc d e']],
  ['lastLineMargin', 1, ['aaaaaaaaaaaaaaaa bbbbbbbb cccccccc']],
  ['linkAllowance', 1, ['{@link aaaa} bbbbb c']]
]) {
  test(`${option} works on wrap, in the settings and in the layout`, async () => {
    const source = doc(...lines)
    const plain = {
      printWidth: 20,
      style: 'fill',
      hangingIndent: 2,
      keepBreaks: false
    }
    const options = {...plain, [option]: value}
    const expected = await run(source, [wrap, options])
    assert.is.not(expected, await run(source, [wrap, plain]))
    assert.is(await run(source, wrap, {settings: {wrap: options}}), expected)
    assert.is(
      await run(source, () => (root) => {
        root.layout = {wrap: options}
      }),
      expected
    )
  })
}

test('wrapMarkdown takes those options too', () => {
  const layout = {printWidth: 10, style: 'fill', linkAllowance: 1}
  assert.is(
    wrapMarkdown(unified(), '{@link a} b c', 0, layout),
    '{@link a} b\nc'
  )
})

test.run()
