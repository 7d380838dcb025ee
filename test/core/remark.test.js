import {formatCode, normalizeEmphasis, remarkBodies, wrap} from 'recomment'
import remarkGemoji from 'remark-gemoji'
import remarkGfm from 'remark-gfm'
import remarkLint from 'remark-lint'
import remarkLintNoUndefinedReferences from 'remark-lint-no-undefined-references'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRetext from 'remark-retext'
import remarkStringify from 'remark-stringify'
import retextEnglish from 'retext-english'
import retextRepeatedWords from 'retext-repeated-words'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, run} from '../support/index.js'

const test = suite('remark')
const placesOf = ({messages}) =>
  messages.map(({line, column, ruleId}) => [line, column, ruleId])

test('a transforming plugin edits each body, and nothing else', async () => {
  assert.is(
    await run(doc('_a_b :tada:', '@param c :+1: \\@d', '@default :tada:'), [
      remarkBodies,
      [remarkGemoji]
    ]),
    doc('_a_b 🎉', '@param c 👍 \\@d', '@default :tada:')
  )
})

test('a syntax plugin extends the parser and the printer', async () => {
  const strike = () => (tree) =>
    visit(
      tree,
      'inlineMath',
      (node, index, parent) =>
        void (parent.children[index] = {
          type: 'delete',
          children: [{...node, value: 'x + y'}]
        })
    )
  assert.is(
    await run(doc('A $b$ c'), [remarkBodies, [remarkGfm, remarkMath, strike]]),
    doc('A ~~$x + y$~~ c')
  )
  assert.is(
    await run(doc('Sum $a + b + c$ up'), remarkMath, [wrap, {printWidth: 12}]),
    doc('Sum', '$a + b + c$', 'up')
  )
})

test('task lists and bare links survive wrapping with remark-gfm', async () => {
  assert.is(
    await run(doc('- [x] see www.example.com now'), remarkGfm, [
      wrap,
      {printWidth: 20}
    ]),
    doc('- [x] see', '  www.example.com', '  now')
  )
})

test('lint messages point at the source, in every body', async () => {
  const source = `\n${doc('One', 'a [b]', '@param c Two', '    d [e]')}`
  const file = await pipeline([
    remarkBodies,
    [remarkLint, remarkLintNoUndefinedReferences]
  ]).process(source)
  assert.equal(placesOf(file), [
    [4, 6, 'no-undefined-references'],
    [6, 10, 'no-undefined-references']
  ])
  assert.is(String(file), source)
})

test('a processor with a retext rule reports the right line', async () => {
  const processor = unified().use(
    remarkRetext,
    unified().use(retextEnglish).use(retextRepeatedWords)
  )
  const file = await pipeline([remarkBodies, processor]).process(
    doc('First line,', 'second line,', 'then the the end.')
  )
  assert.equal(placesOf(file), [[4, 9, 'the']])
})

test('synchronous plugins keep the pipeline synchronous', () => {
  assert.is(
    String(
      pipeline([remarkBodies, [remarkGemoji]]).processSync('/** :tada: */')
    ),
    '/** 🎉 */'
  )
})

test('a new tree from a plugin replaces the body', async () => {
  const replace = () => async (tree) => ({
    ...structuredClone(tree),
    children: structuredClone(tree.children).reverse()
  })
  assert.is(
    await run(doc('a*b', '', '__c__'), [remarkBodies, [replace]]),
    doc('__c__', '', 'a*b')
  )
})

test('our plugins work on a Markdown file', async () => {
  const file = await unified()
    .use(remarkParse)
    .use(normalizeEmphasis)
    .use(formatCode)
    .use(wrap, {printWidth: 20})
    .use(remarkStringify)
    .process(
      'An *em*, __proto__ and `a b c d` - e\n\n> * one two three four five\n\n```js\nf( )\n```\n'
    )
  assert.is(
    String(file),
    'An _em_, __proto__\nand `a b c d` - e\n\n> * one two three\n>   four five\n\n```js\nf();\n```\n'
  )
})

test.run()
