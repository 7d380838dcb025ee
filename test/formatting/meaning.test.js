import {TSDocParser} from '@microsoft/tsdoc'
import {format} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc} from '../support/index.js'

const test = suite('meaning')

/** Formats a source, and checks that one run is enough. */
async function settle(preset, source, path = 'a.ts') {
  const output = await format(source, {preset, path})
  assert.is(await format(output, {preset, path}), output)
  return output
}

const stays = async (preset, source, path) =>
  assert.is(await settle(preset, source, path), source)

test('bullets that tell lists apart keep their signs', async () => {
  await stays('jsdoc', doc('Wool:', '', '+ Warm', '', '- Itchy'))
  await stays('jsdoc', doc('For:', '', '+ Warm', '', 'Against:', '', '- Itchy'))
  assert.match(await settle('jsdoc', doc('Wool:', '', '+ Warm')), '- Warm')
})

test('`@virtual` means `@abstract` only in JavaScript', async () => {
  await stays('jsdoc', '/** @virtual */\n')
  assert.is(
    await settle('jsdoc', doc('@virtual'), 'a.js'),
    '/** @abstract */\n'
  )
})

test('`@params` is respelled only where it describes a parameter', async () => {
  const code = 'function knit(yarn) {}\n'
  for (const head of ['yarn', '{string} wool'])
    assert.match(
      await settle('jsdoc', doc(`@params ${head}`) + code),
      `@param ${head}`
    )
  await stays('jsdoc', `/** @params YarnQuery */\n${code}`)
  await stays('jsdoc', doc('@params', '  yarn: wool', '  ply: 4') + code)
})

test('`@examples` and the key of `@category` stay', async () => {
  await stays('jsdoc', '/** @examples ["purl", "knit"] */\n')
  await stays('jsdoc', '/** @category loose ends */\n')
})

test('parameters stay with their event or foreign tag', async () => {
  await stays(
    'jsdoc',
    doc('@event snag', '@type {object}', '@property {number} row')
  )
  await stays(
    'jsdoc',
    doc('@slot hem', '@param {number} row', '@slot cuff', '@param {string} rib')
  )
  const own = `${doc('@route /rows', '@param {number} row')}function f(row) {}\n`
  assert.match(await settle('jsdoc', own), /@param[^]*@route/)
})

test('indented prose in a starless comment gets no fence', async () => {
  const source =
    '/**\n  @param {string} yarn\n\n      the ball to use, which\n      has two ends\n*/\n'
  assert.not.match(await settle('jsdoc', source), '```')
})

test('the note of a default suits what is before and after it', async () => {
  const asked = await settle('jsdoc', doc('@param [wet=false] Is it washed?'))
  assert.match(asked, 'washed? Default is `false`')
  const tagged = doc('@param [ply=2] @since 3 Strands', '@return {void}')
  assert.match(await settle('jsdoc', tagged), '@returns')
})

test('a directive reaches past line comments, but not past code', async () => {
  const long = `/** @param {Yarn} a ${'Wound by hand. '.repeat(6)}*/\nfunction f(a) {}\n`
  await stays('recommended', `// @ts-ignore\n\n  // No types yet.\n//\n${long}`)
  const far = `// @ts-ignore\nwind()\n// No types yet.\n${long}`
  assert.match(await settle('recommended', far), '/**\n')
})

test('a marker that is only shown freezes nothing', async () => {
  for (const lines of [
    ['Skips `@license` and `@jsx` blocks.'],
    ['Skips {@code @preserve}.'],
    ['@see `@generated`'],
    ['```text', '// @ts-nocheck', '```'],
    ['@example', '// @ts-expect-error', 'knit(1);']
  ]) {
    const output = await settle('recommended', doc(...lines, '@return Rows'))
    assert.is(output, doc(...lines, '@returns Rows'))
  }
})

test('a marker that a tool reads with its value still does', async () => {
  const pragma = doc('Uses `@jsx h` here.', '@return Rows')
  await stays('recommended', `// Header\n${pragma}`)
  assert.match(await settle('recommended', `knit()\n${pragma}`), '@returns')
  await stays('recommended', doc('`@vitest-environment node`', '@return Rows'))
  await stays('recommended', doc('`@license`', '@license MIT', '@return Rows'))
})

test('stars hide neither a swallowed opener nor a sample', async () => {
  await stays('recommended', '/**\n * Old.\n * /\n/**\n * New.\n */\n')
  await stays(
    'recommended',
    '/**\n * Use:\n *\n    knit();\n    purl();\n */\n'
  )
})

test('valid references stay links', async () => {
  for (const target of [
    'Loom."left-arm"',
    'Loom."a | b"',
    'Loom.[Symbol.asyncIterator]',
    'Loom.("left-arm":static).size',
    '@mill/looms#Loom.(weave:2)'
  ]) {
    const source = `/** See {@link ${target} | this}. */\n`
    assert.equal(new TSDocParser().parseString(source).log.messages, [])
    await stays('docs', source)
    await stays('closure-to-tsdoc', source)
  }

  await stays('docs', '/** See {@link mill!Loom}. */\n')
})

test('a reference link outlives the linking of `@see`', async () => {
  const source = doc(
    '@see Loom.weave or [the guide][g]',
    '',
    '[g]: https://example.com'
  )
  for (const preset of ['tsdoc', 'closure-to-tsdoc'])
    assert.match(
      await settle(preset, source),
      '{@link Loom.weave} or [the guide][g]'
    )
})

test('a tag that is all type leaves no stub', async () => {
  for (const tag of ['type {Yarn}', 'typedef {Yarn} Wool', 'throws {Snag}'])
    await stays('tsdoc', doc(`@${tag}`))
  const output = await settle('closure-to-tsdoc', doc('Knits.', '@throws {*}'))
  assert.not.match(output, '@throws')
})

test('a formula whose lines look like a list keeps them', async () => {
  const source = doc('Rows:', '', '$$', 'r = a', '+ b', '', '- c', '$$')
  for (const preset of ['recommended', 'jsdoc', 'tsdoc', 'docs'])
    await stays(preset, source)
})

test('jsdoc wraps HTML only in a comment that changes anyway', async () => {
  const long = `<p>${'Knit one and purl one. '.repeat(4)}</p>`
  await stays('jsdoc', doc('Knits.', '', long))
  assert.not.match(await settle('jsdoc', doc('knits.', '', long)), long)
})

test.run()
