import {
  closeSentences,
  createTag,
  editableComments,
  findTags,
  format,
  insertTag,
  leaveAlone,
  linkOf,
  parameterOf,
  parseBody,
  parseSections,
  printBody,
  remarkBodies,
  sortTags,
  walk
} from 'recomment'
import jsdoc from 'recomment/presets/jsdoc'
import recommended from 'recomment/presets/recommended'
import {createPreset as createTsdoc} from 'recomment/presets/tsdoc'
import remarkGfm from 'remark-gfm'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {VFileMessage} from 'vfile-message'

const test = suite('helpers')

const lines = (...texts) =>
  ['/**', ...texts.map((text) => ` * ${text}`.trimEnd()), ' */'].join('\n')

/** A plugin that calls `change` with each comment, after a wait. */
const onEach = (change) => () => async (tree) => {
  await new Promise(setImmediate)
  for (const comment of editableComments(tree)) change(comment, tree)
}

const edit = (source, change, {plugins = [], ...options} = {}) =>
  format(source, {plugins: [...plugins, onEach(change)], ...options})

async function collect(source, read, options) {
  const found = []
  await edit(source, (...args) => found.push(read(...args)), options)
  return found
}

test('a tag of the project is made as Markdown, and wrapped at once', async () => {
  const add = (comment) =>
    insertTag(comment, createTag('risk', {text: 'one two three four five'}))
  const [declared, unknown] = await Promise.all(
    [{risk: {}}, {}].map((tags) =>
      edit(lines('A.'), add, {tags, printWidth: 24})
    )
  )
  assert.is(declared, lines('A.', '', '@risk one two three', '  four five'))
  assert.is(unknown, lines('A.', '', '@risk one two three four five'))
})

test('findTags knows the synonyms of the project', async () => {
  const options = {tags: {route: {synonyms: ['path']}}}
  const count = (comment) => findTags(comment, 'path').length
  assert.equal(await collect('/** @route /a */', count, options), [1])
})

test('parseBody and printBody know the syntax of the processor', async () => {
  const both = (_, tree) => {
    const body = parseBody('~~old~~')
    return [body[0].children[0].type, printBody(tree, body)]
  }
  assert.equal(await collect('/** A */', both, {plugins: [remarkGfm]}), [
    ['delete', '~~old~~']
  ])
  assert.is(parseBody('~~old~~')[0].children[0].type, 'text')
})

test('a tag of the project is inserted with its group', async () => {
  const result = await edit(
    lines('@param a', '@see b'),
    (comment) => insertTag(comment, createTag('stale')),
    {tags: {stale: {group: 'deprecation'}}}
  )
  assert.is(result, lines('@param a', '@stale', '@see b'))
})

test('insertTag takes a place', async () => {
  const source = lines('A.', '', '@param a', '@param c')
  const result = await edit(source, (comment) => {
    const [a] = findTags(comment)
    insertTag(comment, createTag('param', {name: 'b'}), {after: a})
    insertTag(comment, createTag('see', {text: 'z'}), {before: a})
    assert.throws(
      () => insertTag(comment, createTag('beta'), {after: createTag('x')}),
      /another comment/
    )
  })
  assert.is(
    result,
    lines('A.', '', '@see z', '@param a', '@param b', '@param c')
  )
})

test('parseSections reads a comment with or without its delimiters', async () => {
  const texts = ['Takes `a`.', '', '- one', '', '@param {T} [a=1] - The _a_.']

  for (const text of [texts.join('\n'), lines(...texts)]) {
    const replace = (comment) => (comment.children = parseSections(text))
    assert.is(await edit('/** Old. */', replace), lines(...texts))
  }
})

test('linkOf reads and writes a target, and keeps the label', async () => {
  const labels = []
  const source =
    '/** {@link A."b c"|it} {@linkcode A} {@inheritDoc A} {@code A} */'
  const result = await edit(source, (comment) =>
    walk(comment, (node) => {
      const link = linkOf(node)
      if (!link) return
      labels.push(link.label)
      link.target = link.target.replace('A', '$$B')
    })
  )
  assert.equal(labels, ['it', '', ''])
  assert.is(
    result,
    '/** {@link $B."b c"|it} {@linkcode $B} {@inheritDoc $B} {@code A} */'
  )
})

test('parameterOf sees through dots and members', async () => {
  const source = `${lines('@param a.b', '@param ...rest', '@param x')}\nfunction f(a, ...rest) {}`
  const names = (comment) =>
    findTags(comment).map((tag) => parameterOf(comment, tag)?.name)
  assert.equal(await collect(source, names), [['a', 'rest', undefined]])
})

for (const parser of ['oxc', 'typescript-estree']) {
  test(`documents has type parameters and sees through casts, with ${parser}`, async () => {
    const source = `/** A */ const a = (<T extends U = V>(x) => x) satisfies F
/** B */ export default (function <K>(y) {}) as G
/** C */ class C<S> {}`
    const facts = ({documents: {parameters, typeParameters}}) => [
      parameters?.[0].name,
      typeParameters
    ]
    assert.equal(await collect(source, facts, {path: 'a.ts', parser}), [
      ['x', [{name: 'T', constraint: 'U', default: 'V'}]],
      ['y', [{name: 'K'}]],
      [undefined, [{name: 'S'}]]
    ])
  })
}

const run = async (processor, source) => String(await processor.process(source))

test('naming a plugin turns it on, at its place in the preset', async () => {
  const source = '/** adds */'
  const processor = unified().use(jsdoc).use(closeSentences)
  assert.is(await run(processor, source), '/** Adds. */')
  assert.is(await run(unified().use(jsdoc), source), '/** Adds */')

  const {attachers} = unified()
    .use(createTsdoc({normalizeTagOrder: false}))
    .use(sortTags)
    .freeze()
  assert.ok(
    attachers.findIndex(([one]) => one === sortTags) < attachers.length - 1
  )
})

test('leaveAlone protects when it is listed last', async () => {
  const processor = unified()
    .use(recommended)
    .use(leaveAlone, {pattern: 'KEEP'})
  assert.is(
    await run(processor, '/** KEEP *a* */\n/** *b* */'),
    '/** KEEP *a* */\n/** _b_ */'
  )
})

test('a declared tag is no synonym', async () => {
  const source = lines('@arg a', '@argument b', '@func c', '@params {T} d')
  const tags = {arg: {}, func: {}, params: {}}
  const result = await format(source, {preset: 'jsdoc', tags})
  assert.equal(result.match(/@\w+/g).sort(), [
    '@arg',
    '@func',
    '@param',
    '@params'
  ])
})

test('the settings of a preset are plain data, and a list replaces its default', async () => {
  assert.equal(structuredClone(jsdoc.settings.defaults).wrap, {
    keepWhole: ['inlineTag', 'html']
  })
  const processor = unified()
    .use(jsdoc)
    .use({settings: {sortTags: {order: ['@returns', '*']}}})
  assert.is(
    await run(processor, lines('@param a', '@since 1', '@returns B')),
    lines('@returns B', '@param a', '@since 1')
  )
})

const append = (mark) => () => (tree) =>
  void (tree.children[0].children[0].value += mark)

test('a second remarkBodies adds to the first', async () => {
  const [one, two] = [[append('1')], [append('2')]]
  const plugins = [
    [remarkBodies, one],
    [remarkBodies, two]
  ]
  assert.is(await format('/** a */', {plugins}), '/** a12 */')
  assert.is(
    await format('/** a */', {plugins: [...plugins, [remarkBodies, false]]}),
    '/** a */'
  )
  const processor = unified()
    .use(recommended)
    .use(remarkBodies.using(one))
    .use(remarkBodies.using(two))
  assert.is(await run(processor, '/** a */'), '/** a12 */')
})

test('a remark rule about the file reports once', async () => {
  const rule = () => (_, file) => void file.message('Bad name')
  const {messages} = await unified()
    .use(recommended)
    .use(remarkBodies, [rule])
    .process('/** a */\n/** b */')
  assert.is(messages.length, 1)
})

test('errors are ordinary, whoever calls', async () => {
  const error = await format('/** a */ (').catch((error) => error)
  assert.instance(error, VFileMessage)

  const runSync = () => format(lines('```js', 'a( )', '```'))
  assert.match(await runSync(), 'a()')
})

test('insertTag moves a tag that the comment has, and not the blank line before it', async () => {
  const texts = ['Text.', '', '@param a', '@param b', '@returns c']
  const moved = (choose) =>
    edit(lines(...texts), (comment) => {
      insertTag(comment, ...choose(...findTags(comment)))
    })
  const swapped = lines('Text.', '', '@param b', '@param a', '@returns c')

  assert.is(await moved((a, b) => [a, {after: b}]), swapped)
  assert.is(await moved((a, b) => [b, {before: a}]), swapped)
  assert.is(await moved((a) => [a]), swapped)
  assert.is(await moved((a) => [a, {after: a}]), lines(...texts))
})

test.run()
