import fs from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {fixtures} from './support/fixtures.js'

const test = suite('fixtures')
const crlf = (text) => text.replaceAll('\n', '\r\n')

for (const {title, path, outputPath, input, processor} of fixtures) {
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

test.run()
