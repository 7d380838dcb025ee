import {format} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc} from '../support/index.js'

const test = suite('samples')

const fence = (language, code) => ['```' + language, ...code.split('\n'), '```']
const comment = (language, code) => doc(...fence(language, code))
const page = (language, code) => fence(language, code).join('\n') + '\n'

/** Formats a source, and checks that one run is enough. */
async function settle(source, options) {
  const all = {path: 'a.ts', ...options}
  const output = await format(source, all)
  assert.is(await format(output, all), output)
  return output
}

const stays = async (source, options) =>
  assert.is(await settle(source, options), source)

const longCall =
  'plant(theFirstRowOfEarlyPotatoes, theSecondRowOfRunnerBeans, theThirdRowOfLeeks, 4);'

/** A language, a sample, and the part that no layout may touch. */
const fragile = [
  ['yaml', 'bed:   {{ row }}', '{{ row }}'],
  ['yaml', 'bed:   1\n...', '...'],
  ['ts', `// @ts-expect-error\n${longCall}`, longCall],
  ['ts', `// some-lint-disable-next-line rule\n${longCall}`, longCall],
  ['ts', `// c8 ignore next\n${longCall}`, longCall],
  ['ts', `${longCall} // eslint-disable-line`, longCall],
  ['ts', 'const a=css`color:red`', '`color:red`'],
  ['ts', 'const a=`\nleek\n`', '`\n * leek\n * `'],
  ['html', '<script>\nlet a=`\nleek\n`\n</script>', '`\n * leek\n * `']
]

for (const preset of ['recommended', 'jsdoc', 'tsdoc']) {
  test(`a sample says the same under ${preset}`, async () => {
    for (const [language, code, part] of fragile) {
      const output = await settle(comment(language, code), {
        preset,
        prettier: {semi: true}
      })
      assert.ok(output.includes(part), output)
    }
  })
}

test('a template in a bare example keeps its margin', async () => {
  const flush = doc('@example', 'const row = `', 'leek', '`;')
  const hung = doc('@example', '  const row = `', '  leek', '  `;')
  for (const preset of ['recommended', 'jsdoc'])
    for (const source of [flush, hung]) await stays(source, {preset})
  assert.match(
    await settle(doc('@example', 'no code `', '  leek', '`'), {
      preset: 'jsdoc'
    }),
    ' *   leek'
  )
})

test('a directive does not hold back the lines out of its reach', async () => {
  assert.is(
    await settle(comment('js', '// @ts-ignore\nsow( 1 );\nreap( 2,3 );')),
    comment('js', '// @ts-ignore\nsow(1);\nreap(2, 3);')
  )
})

test('text with no language is not taken for a script', async () => {
  const options = {preset: 'jsdoc'}
  for (const text of ['row=3&deep', 'seed-tray', 'r&eacute;colte&hellip;'])
    await stays(doc('Send:', '', `    ${text}`), options)
  await stays(doc('````', '```sh', 'sow', '```', '````'), options)
  await stays(doc('[^a]: Early ones', '', '    mostly (not all)'), options)
  assert.match(
    await settle(doc('Call:', '', '    row=sow(3)'), options),
    'row = sow(3);'
  )
})

test('a tidy sample keeps its own style', async () => {
  const code =
    'class Bed {\n    size = [1, 2, "m"];\n}\nlet a = {\n    b,\n};\n'
  for (const sample of [
    "sow('leek')",
    'if (dry) {\n  water();\n}',
    'bed\n  .dig(1)\n  .rake(2)\n  .sow(3);',
    'sow({\n    row: 1\n});',
    'sow([ 1, 2 ]);',
    'count();        // 3',
    longCall
  ])
    await stays(comment('ts', sample) + code)
  await stays(page('json', `{"rows":[{"a":1,"b":2},{"a":3,"b":4}]}`), {
    path: 'a.md'
  })
})

test('padding that a sample has throughout is its style', () =>
  stays(page('js', 'dig( 1 );\nsow( 2 );\nrake( 3 );\nreap( 4, 5 );'), {
    path: 'a.md'
  }))

test("a tidy sample keeps its indentation under a formatter's config", () =>
  stays(comment('js', 'if (ripe) {\n  reap();\n}'), {
    settings: {prettier: {useTabs: true, semi: true}}
  }))

test('a messy sample keeps semicolons where the code has them', async () => {
  const others = comment('js', 'dig()').repeat(2) + 'rake();\n'
  assert.is(
    await settle(comment('js', 'sow( 1,2 );') + others),
    comment('js', 'sow(1, 2);') + others
  )
})

test('a step of five spaces is a slip, and does not spread', () =>
  stays(comment('js', 'var a = 1,\n    b = f({\n         c: 2\n    });')))

test('so is padding that is all that a formatter would change', () =>
  stays(comment('js', 'dig( a ).rake( b, c );')))

test('a slip is mended in the style of its sample', async () => {
  const code = 'let a = {\n    b: "c"\n};\n'
  for (const [before, after] of [
    ["dig(1,2)\nsow('leek')", "dig(1, 2)\nsow('leek')"],
    [
      'garden\n   .dig(theFirstRowOfEarlyPotatoes, theSecondRowOfBeans)\n   .sow(theThirdRowOfLeeks, 3)',
      'garden\n  .dig(theFirstRowOfEarlyPotatoes, theSecondRowOfBeans)\n  .sow(theThirdRowOfLeeks, 3)'
    ],
    ['if (dry) {\n water()\n}', 'if (dry) {\n  water()\n}']
  ])
    assert.is(
      await settle(comment('js', before) + code),
      comment('js', after) + code
    )
})

test('a formatter config has long lines broken', async () => {
  assert.match(
    await settle(comment('js', longCall), {prettier: {semi: true}}),
    'plant(\n'
  )
})

test('in a Markdown file, only a width that is set breaks a line', async () => {
  const messy = page('js', `bed=${longCall}`)
  const broken = page(
    'js',
    longCall
      .replace('(', '(\n  ')
      .replaceAll(', ', ',\n  ')
      .replace(');', ',\n);')
  )

  for (const preset of ['recommended', 'jsdoc']) {
    const options = {path: 'a.md', preset}
    assert.is(await settle(messy, options), page('js', `bed = ${longCall}`))
    await stays(broken, options)
    assert.match(await settle(messy, {...options, printWidth: 60}), 'plant(\n')
  }
})

test.run()
