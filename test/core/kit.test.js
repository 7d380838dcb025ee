// What a plugin that is written from the manual relies on.
import {
  appendDescription,
  createTag,
  escapeCloser,
  format,
  insertTag,
  is,
  parseBody,
  parseSections,
  pluginOptions,
  remarkBodies,
  replaceNodes,
  walk,
  wrap
} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, project, run} from '../support/index.js'

const test = suite('kit')

/** The text of a source's one comment, after `edit` had it. */
async function edited(source, edit) {
  const file = await pipeline(
    () => (tree) => void edit(tree.children[0])
  ).process(source)
  assert.equal(file.messages.map(String), [])
  return String(file)
}

test('replaceNodes replaces, unwraps, removes and keeps', async () => {
  const result = await edited('/** `a` **b `c`** *d*<br> */', (comment) =>
    replaceNodes(comment, (node) => {
      if (node.type === 'inlineCode')
        return {type: 'inlineTag', tag: 'link', value: node.value}
      if (node.type === 'strong') return node.children
      if (node.type === 'html') return []
    })
  )
  assert.is(result, '/** {@link a} b {@link c} *d* */')
})

test('replaceNodes does not visit what it put in', async () => {
  const result = await edited('/** `a` */', (comment) =>
    replaceNodes(comment, (node) =>
      node.type === 'inlineCode'
        ? {type: 'strong', children: [node]}
        : undefined
    )
  )
  assert.is(result, '/** **`a`** */')
})

test("walk gives each node's parent and index", async () => {
  const types = []
  await edited('/** a `b` */', (comment) =>
    walk(comment, (_, parent, index) => types.push(parent.children[index].type))
  )
  assert.equal(types, ['description', 'paragraph', 'text', 'inlineCode'])
})

// Markdown with a closer in it, and the lines that are written for it.
for (const [markdown, ...lines] of [
  ['Reads **/*.js in a/b.', 'Reads **\\/*.js in a/b.'],
  ['Reads `**/*.js`.', 'Reads `**\\/*.js`.'],
  ['*On*/off', '*On*\\/off'],
  ['[All](https://a.test/*/b)', '[All](https://a.test/%2A/b)'],
  ['{@link a */5}', '{@link a *\\/5}'],
  ['```js\n/* a */\n```', '```js', '/* a *\\/', '```']
]) {
  test(`inserts ${JSON.stringify(markdown)}`, async () => {
    assert.is(
      await edited(doc('A.'), (comment) =>
        appendDescription(comment, parseBody(markdown))
      ),
      doc('A.', '', ...lines)
    )
  })
}

test('inserts a closer in the fields of a tag', async () => {
  const glob = "'**/*.js'"
  const result = await edited(doc('@since 1'), (comment) => {
    insertTag(
      comment,
      createTag('param', {name: 'a', optional: true, default: glob})
    )
    insertTag(comment, createTag('default', {text: glob}))
    comment.children.at(-1).value = escapeCloser('*/5')
  })
  assert.is(
    result,
    doc("@param [a='**\\/*.js']", "@default '**\\/*.js'", '@since *\\/5')
  )
})

test('parseSections takes a closer for text, framed or not', async () => {
  for (const text of ['Each `*/5`.', '/** Each `*/5`. */']) {
    const result = await edited('/** A. */', (comment) => {
      comment.children = parseSections(text)
    })
    assert.is(result, '/** Each `*\\/5`. */')
  }
})

test('a required option may come from the settings, and must come', () => {
  let seen
  function since(given) {
    seen = pluginOptions(
      this,
      'since',
      {version: is.required(is.string)},
      given
    )
  }

  const missing = /^Missing option `version` of since\. Expected a string\.$/
  assert.throws(() => pipeline(since).freeze(), missing)
  assert.throws(() => pipeline([since, {version: null}]).freeze(), missing)
  assert.throws(() => pipeline([since, {version: 2}]).freeze(), /Cannot use 2/)
  pipeline(since, {settings: {since: {version: '2'}}}).freeze()
  assert.equal(seen, {version: '2'})
})

for (const parser of ['oxc', 'typescript-estree']) {
  test(`an export list has its names, with ${parser}`, async () => {
    const source = [
      "export {a, b as c, default as d, e as 'f g'} from './h.js'",
      "export * as i from 'j'",
      "export * from 'k'",
      'export type {L as M}',
      'export default 1'
    ]
      .map((line) => `/** A. */\n${line}`)
      .join('\n')
    let lists

    await run(source, {settings: {parser}}, () => (tree) => {
      lists = tree.children.map(({documents: {names, from}}) => [
        names?.map(({name, original}) => `${original}>${name}`),
        from
      ])
    })

    assert.equal(lists, [
      [['a>a', 'b>c', 'default>d', 'e>f g'], './h.js'],
      [['*>i'], 'j'],
      [[], 'k'],
      [['L>M'], undefined],
      [undefined, undefined]
    ])
  })
}

const addReturn = () => (tree) => {
  tree.children[0].children.push({
    type: 'blockTag',
    tag: 'return',
    children: []
  })
}

test('the preset respells what an earlier plugin wrote', async () => {
  const source = doc('@since 1')
  assert.match(await format(source, {plugins: [addReturn]}), /@return\n/)
  assert.match(await format(source, {pluginsBefore: [addReturn]}), /@returns\n/)
})

test("an earlier plugin runs once, and its options win over the preset's", async () => {
  const preset = {plugins: [[wrap, {style: 'overflow'}]]}
  const pluginsBefore = [[wrap, {style: 'fill'}]]
  assert.match(await format(doc('A', 'b.'), {preset, pluginsBefore}), 'A b.')

  const order = []
  const note = (name) => () => () => void order.push(name)
  const bodies = (name) => [remarkBodies, [note(name)]]
  const around = (plugins) =>
    format(doc('A.'), {
      pluginsBefore: [bodies('before')],
      preset: {plugins: [note('preset')]},
      plugins
    })
  await around([bodies('after')])
  assert.equal(order.splice(0), ['before', 'preset', 'after'])
  await around([note('after'), [remarkBodies, false]])
  assert.equal(order, ['preset', 'after'])
})

test('a config has earlier plugins, and the cache sees them change', () => {
  const {run, write} = project({
    'package.json': {},
    'recomment.config.json': {
      overrides: [{files: 'a.js', pluginsBefore: ['./early.mjs']}]
    },
    'early.mjs': 'export default () => {}',
    'a.js': doc('@since 1')
  })
  assert.is(run('--check --cache a.js').status, 0)
  write('early.mjs', `export default ${addReturn}`)
  assert.is(run('--check --cache a.js').status, 1)
  assert.match(run('a.js').stdout, '@returns\n')
  assert.equal(JSON.parse(run('--print-config a.js').stdout).pluginsBefore, [
    './early.mjs'
  ])
})

test.run()
