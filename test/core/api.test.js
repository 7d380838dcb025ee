import {
  format,
  formatCode,
  formatComment,
  normalizeEmphasis,
  normalizeTags,
  wrap
} from 'recomment'
import recommended from 'recomment/presets/recommended'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, run} from '../support/index.js'

const test = suite('api')
const fenced = (language, code) => doc('```' + language, code, '```')

test('a plugin of a preset can be turned off', async () => {
  const file = await unified()
    .use(recommended)
    .use(normalizeEmphasis, false)
    .process('/** @return *a* */')
  assert.is(String(file), '/** @returns *a* */')
})

test("one user's options do not leak into a preset", async () => {
  const source = doc('a', 'b')
  assert.is(
    await format(source, {plugins: [[wrap, {style: 'fill'}]]}),
    doc('a b')
  )
  assert.is(
    await format(source, {settings: {wrap: {style: 'fill'}}}),
    doc('a b')
  )
  assert.is(await format(source), source)
})

test('formatComment takes one comment', async () => {
  assert.is(
    await formatComment('  /** one two */', {printWidth: 9}),
    '  /**\n   * one\n   * two\n   */'
  )
  assert.match(
    await formatComment('/** a */ b').catch(String),
    'Expected one comment'
  )
})

test('a wrong option names the option, the value and what is allowed', async () => {
  const errorOf = (options) => format('', options).catch(({message}) => message)
  assert.is(
    await errorOf({plugins: [[wrap, {style: 'all'}]]}),
    'Cannot use "all" for `style` of wrap. Expected "fill" or "overflow".'
  )
  assert.is(
    await errorOf({plugins: [[normalizeTags, {synonym: {}}]]}),
    'Unknown option `synonym` of normalizeTags. Did you mean `synonyms`?'
  )
  assert.match(await errorOf({printWidth: 0}), 'Cannot use 0 for `printWidth`')
})

test('processSync needs formatCode off for a sample', () => {
  const source = fenced('js', 'a( )')
  assert.throws(
    () => unified().use(recommended).processSync(source),
    /Use `process` instead/
  )
  assert.is(
    String(
      unified().use(recommended).use(formatCode, false).processSync(source)
    ),
    source
  )
})

test('formatCode takes another formatter', async () => {
  const formatter = (code, {language, printWidth}) =>
    `${code} ${language} ${printWidth}`
  assert.is(
    await run(fenced('SQL', 'a'), [formatCode, {formatter}]),
    fenced('SQL', 'a sql 77')
  )
})

test('embedded code follows the settings, and else the file', async () => {
  const code = "const b = 'b'\nconst c = 'c'\n"
  const source = fenced('js', 'a( "a" )') + code
  assert.is(await format(source), fenced('js', "a('a')") + code)
  assert.is(
    await format(source, {prettier: {semi: true}}),
    fenced('js', "a('a');") + code
  )
})

test.run()
