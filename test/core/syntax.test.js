// Each syntax has one reader, so its spellings mean the same in every place.
import {
  checkClosers,
  format,
  htmlToMarkdown,
  normalizeDescription,
  releaseTags
} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, run} from '../support/index.js'

const test = suite('one reader of each syntax')

const untidy = '/**\n* Text.\n*/\nlet a\n'
const longLine = `${'Some more words. '.repeat(8).trim()}\n`

async function isKept(value, path) {
  const options = {path, preset: 'jsdoc', printWidth: 80}
  return String(await format(value, options)) === value
}

for (const [directive, exempts] of [
  ['recomment-ignore', true],
  ['recomment-ignore: it is a table', true],
  ['recomment-off', true],
  ['@formatter:off', true],
  ['recomment-ignore-file', true],
  ['@generated', true],
  ['@generated-types are elsewhere', false],
  ['recomment-ignore-files', false],
  ['recomment-offer', false]
]) {
  test(`\`${directive}\` means the same in source and in Markdown`, async () => {
    assert.is(await isKept(`// ${directive}\n${untidy}`, 'a.js'), exempts)
    assert.is(
      await isKept(`<!-- ${directive} -->\n\n${longLine}`, 'a.md'),
      exempts
    )
  })
}

for (const fence of ['```', '~~~']) {
  test(`checkClosers passes over an opener between ${fence}`, async () => {
    const source = `/**\nA pattern:\n${fence}\n/* any\n${fence}\n*/\nlet a\n`
    assert.equal((await pipeline(checkClosers).process(source)).messages, [])
  })

  test(`HTML between ${fence} is a sample, also in an HTML block`, async () => {
    const source = doc('<p>Write:', fence, '<p>Hi</p>', '<hr>', fence)
    assert.match(await run(source, htmlToMarkdown), ' * <p>Hi</p>\n * <hr>\n')
  })

  test(`an indented ${fence} below a tag is a fence`, () => {
    const source = doc(
      '@remarks',
      '',
      `    ${fence}js`,
      '    a()',
      `    ${fence}`
    )
    const [code] = pipeline().parse(source).children[0].children[0].children
    assert.equal([code.lang, code.value], ['js', 'a()'])
  })
}

test('a comment between two variables does not part their statement', async () => {
  const source = '/** Sizes. */\nexport const a = 1, // small\n  b = 2\n'
  const result = await run(source, [releaseTags, {defaultTag: '@public'}])
  assert.is(result.match(/@public/g).length, 2)
})

test('`@desc` is for translators only above a message', async () => {
  const message = 'const MSG_HI = goog.getMsg("Hi")\n'
  assert.is(
    await run(
      `/** @desc Counts. */\nlet a\n/** @desc Greets. */\n${message}`,
      normalizeDescription
    ),
    `/** Counts. */\nlet a\n/** @desc Greets. */\n${message}`
  )
})

test.run()
