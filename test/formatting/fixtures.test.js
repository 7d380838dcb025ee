import fs from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {fixtures} from '../support/fixtures.js'
import {messagesOf, pluginNames, toMarkdown} from '../support/plugins.js'

const test = suite('fixtures')
const crlf = (text) => text.replaceAll('\n', '\r\n')

function assertFile(path, actual) {
  if (process.env.UPDATE) fs.writeFileSync(path, actual)
  assert.fixture(actual, fs.readFileSync(path, 'utf8'))
}

for (const {
  title,
  path,
  outputPath,
  messagesPath,
  input,
  processor
} of fixtures) {
  async function format(value, parser = 'oxc') {
    const file = await (
      await processor()
    )
      .use({settings: {parser}})
      .process({path, value})
    assert.equal(
      file.messages.filter(({ruleId}) => ruleId === 'unprintable').map(String),
      []
    )
    return String(file)
  }

  const output = () => fs.readFileSync(outputPath, 'utf8')

  test(title, async () => {
    if (process.env.UPDATE) fs.writeFileSync(outputPath, await format(input))
    assert.fixture(await format(input), output())
  })

  if (fs.existsSync(messagesPath)) {
    test(`${title}, its messages`, async () => {
      const file = await (await processor()).process({path, value: input})
      assertFile(messagesPath, messagesOf(file))
    })
  }

  test(`${title}, a second time`, async () => {
    assert.fixture(await format(output()), output())
  })

  test(`${title}, with CRLF`, async () => {
    assert.fixture(await format(crlf(input)), crlf(output()))
  })

  test(`${title}, with typescript-estree`, async () => {
    assert.fixture(await format(input, 'typescript-estree'), output())
  })
}

// Its output is no source, so the other runs do not apply.
const documents = 'fixtures/plugins/recomment-to-mdast'

for (const path of fs.readdirSync(documents)) {
  if (!path.includes('.source.')) continue

  test(`${documents}/${path}`, async () => {
    const value = fs.readFileSync(`${documents}/${path}`, 'utf8')
    assertFile(
      `${documents}/${path.replace(/\.source\..*/, '.md')}`,
      String(await toMarkdown().process({path, value}))
    )
  })
}

test('every plugin has fixtures of its own', () => {
  for (const name of pluginNames) {
    const folder = `fixtures/plugins/${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`
    assert.ok(
      fs.existsSync(folder) &&
        fs
          .readdirSync(folder)
          .some((file) => /\.(?:input|source)\./.test(file)),
      `\`${name}\` has no fixtures. Add ${folder}/CASE.input.ts, run \`UPDATE=1 node test/run.js fixtures\`, and read the output.`
    )
  }
})

test.run()
