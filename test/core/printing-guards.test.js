// The edges of writing: where a line may break, what fits, and what needs an escape.
import {decode} from '@jridgewell/sourcemap-codec'
import {createTag, format, removeTags, tidyGutter, wrap} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, run} from '../support/index.js'

const test = suite('guards of printing')

const wrapAt = (printWidth, source) => run(source, [wrap, {printWidth}])

for (const [name, lines] of [
  ['starts no list with `1)`', ['one two three', 'fourth 1) five']],
  ['ends no line with a backslash', ['one two three', 'four\\ five']],
  ['makes no link definition', ['[the-first]: second third', 'fourth']]
]) {
  test(`wrapping ${name}`, async () => {
    assert.is(await wrapAt(23, doc(lines.join(' '))), doc(...lines))
  })
}

test('text that could open a block stays on the line of its tag', async () => {
  const head = '@param {string} aVeryLongName'
  assert.is(
    await wrapAt(32, doc(`${head} is one two three`)),
    doc(head, '  is one two three')
  )
  assert.is(
    await wrapAt(32, doc(`${head} == one two three`)),
    doc(`${head} ==`, '  one two three')
  )
})

test('a comment that fills its line exactly stays on it', async () => {
  const source = '/** One two three. */\n'
  const width = source.trim().length
  const edit = () => (root) => {
    root.children[0].children[0].children[0].children[0].value =
      'Six two three.'
  }
  const editAt = (printWidth) => run(source, edit, [wrap, {printWidth}])
  assert.is(await editAt(width), '/** Six two three. */\n')
  assert.is(await editAt(width - 1), doc('Six two three.'))
})

test('text leaves the opener if the tags below would lose their indentation', async () => {
  const remove = () => (root) => {
    removeTags(root.children[0], 'private')
  }
  assert.is(
    await run('/** One.\n@private\n  @see a\n*/', remove),
    '/**\nOne.\n  @see a\n*/'
  )
})

test('a source map pairs the uses of a word in their order', async () => {
  const {map} = await pipeline(tidyGutter).process('/**\n* go\n* go\n*/')
  const wordOn = (line) => decode(map.mappings)[line].at(-1)
  assert.equal(wordOn(1), [3, 0, 1, 2])
  assert.equal(wordOn(2), [3, 0, 2, 2])
})

test('createTag lets no field end the comment', () => {
  for (const field of ['typeExpression', 'default', 'value'])
    assert.is(createTag('param', {[field]: '"*/"'})[field], '"*\\/"', field)
})

test('in Markdown, `<pre>` inside a paragraph exempts nothing', async () => {
  const source =
    'Use <pre> here.\n\none two three four five six\n\nEnd with </pre>.\n'
  assert.is(
    await format(source, {path: 'a.md', printWidth: 20}),
    source.replace(' five', '\nfive')
  )
})

test('in Markdown, an escape elsewhere gives no underscore a backslash', async () => {
  const retitle = () => (root) => {
    root.children[0].children[0].value = '# _size'
  }
  assert.is(
    await format('Old.\n', {path: 'a.md', plugins: [retitle]}),
    '\\# _size\n'
  )
})

test.run()
