import {
  createComment,
  createTag,
  findTags,
  insertTag,
  normalizeTags,
  parseBody,
  removeTags,
  wrap
} from 'recomment'
import {visit} from 'unist-util-visit'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, run} from '../support/index.js'

const test = suite('printer')
const edit = (type, change) => () => (tree) => {
  visit(tree, type, (node) => void change(node))
}
const replace = (from, to) =>
  edit('text', (node) => (node.value = node.value.replace(from, to)))

test('changed text keeps the spelling of what is left', async () => {
  assert.is(
    await run(
      doc('_private a*b \\@x old &lt; T[] \\@y old'),
      replace(/old/g, 'new')
    ),
    doc('_private a*b \\@x new &lt; T[] \\@y new')
  )
})

test('new text is escaped where it would be markup', async () => {
  assert.is(
    await run(doc('a'), replace('a', '*b* {@c} */')),
    doc('\\*b\\* \\{@c} \\*\\/')
  )
  assert.is(await run(doc('a'), replace('a', '@b c')), doc('\\@b c'))
})

test('an edit inside a table, a link or a list leaves the rest alone', async () => {
  const lines = (word) => [
    `a|  ${word}`,
    '-|-',
    `[${word}](<b>  'c')|_`,
    '',
    `+   ${word}`,
    '+   d',
    'lazy'
  ]
  assert.is(
    await run(doc(...lines('old')), replace('old', 'new')),
    doc(...lines('new'))
  )
})

test('writes the nodes that a plugin made', async () => {
  const markdown = [
    '# A',
    '',
    '1. b',
    '   - **c**',
    '',
    '> d',
    '',
    '| e   | f   |',
    '| --- | --- |',
    '| 1   | 漢  |',
    '',
    '```js',
    'g',
    '```'
  ]
  const plugin = edit(
    'description',
    (node) => (node.children = parseBody(markdown.join('\n')))
  )
  assert.is(await run('/** x */\n', plugin), doc(...markdown))
})

test('a node that moves to another comment keeps its spelling', async () => {
  const move =
    () =>
    ({children: [a, b]}) =>
      void b.children[0].children.push(a.children[0].children.pop())
  assert.is(
    await run(doc('a', '', '*  __b__') + doc('c'), move),
    doc('a') + doc('c', '', '*  __b__')
  )
})

test('text that a later plugin adds is wrapped', async () => {
  assert.is(
    await run(
      '/** a */\n',
      [wrap, {printWidth: 12}],
      replace('a', 'one two three four')
    ),
    doc('one two', 'three', 'four')
  )
})

const doubts = {
  'it would contain `*/`': [
    doc('`a`'),
    edit('inlineCode', (node) => (node.value = '*/'))
  ],
  'its `@param` would read back differently': [
    doc('@param a b'),
    edit('blockTag', (node) => (node.name = 'c d'))
  ],
  'it must keep its number of lines, since code depends on that': [
    'f(/** a\n */ b)',
    edit('description', (node) => node.children.push(...parseBody('c')))
  ]
}

for (const [reason, [source, plugin]] of Object.entries(doubts)) {
  test(`leaves a comment alone if ${reason}`, async () => {
    const file = await pipeline(plugin).process(`\n${source}`)
    assert.is(String(file), `\n${source}`)
    assert.equal(
      file.messages.map(({line, reason}) => [line, reason]),
      [[2, `Left this comment as it was: ${reason}`]]
    )
  })
}

test('removing comments keeps the meaning of the code', async () => {
  const clear = () => (tree) => void (tree.children = [])
  assert.is(
    await run('  /** a */\r\nlet/** b */c\nd /** e\n*/ ++f', clear),
    'let c\nd /**\n */ ++f'
  )
})

test('adds a comment above a declaration, or beside it', async () => {
  const add = () => (tree) => {
    for (const declaration of tree.declarations)
      tree.children.push(createComment(declaration, [createTag('beta')]))
  }
  assert.is(
    await run('\tclass A { b }\r\n', add),
    '\t/** @beta */\r\n\tclass A { /** @beta */ b }\r\n'
  )
})

test('finds, inserts and removes tags', async () => {
  const plugin = edit('docComment', (comment) => {
    assert.is(findTags(comment, '@returns')[0].tag, 'return')
    removeTags(comment, 'todo')
    insertTag(
      comment,
      createTag('param', {name: 'a', typeExpression: 'T', text: 'The `a`.'})
    )
    insertTag(comment, createTag('since', {text: '2.0'}))
  })
  assert.is(
    await run(doc('A.', '', '@todo b', '@return c'), plugin),
    doc('A.', '', '@param {T} a The `a`.', '@return c', '@since 2.0')
  )
})

test('a Buffer keeps its byte-order mark', async () => {
  assert.is(
    await run(Buffer.from('\uFEFF/** @return a */'), normalizeTags),
    '\uFEFF/** @returns a */'
  )
})

test.run()
