import fc from 'fast-check'
import {parseSync} from 'oxc-parser'
import {wrap} from 'recomment'
import recommended from 'recomment/presets/recommended'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {sourceFile} from './support/arbitrary.js'
import {pipeline} from './support/index.js'

const test = suite('properties')
const parameters = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300)
}
const holds = (check) =>
  fc.assert(fc.asyncProperty(sourceFile, check), parameters)
const format = (processor, value) => processor.process({path: 'a.js', value})

/** The syntax tree of a file, and the text between its doc comments. */
function codeOf(text) {
  const {program, comments, errors} = parseSync('a.js', text)
  let code = text

  for (const {start, end, value, type} of comments.toReversed()) {
    if (type === 'Block' && value[0] === '*')
      code = code.slice(0, start) + code.slice(end)
  }

  return {
    errors: errors.length,
    code,
    tree: JSON.stringify(program, (key, value) =>
      key === 'start' || key === 'end' ? 0 : value
    )
  }
}

const wordsOf = (text) => text.replace(/@\w+/g, '').match(/\p{L}+/gu)

test('parse and stringify is the identity', () =>
  holds(async (source) =>
    assert.is(String(await format(pipeline(), source)), source)
  ))

test('a tree that went through JSON prints the same', () =>
  holds(async (source) => {
    const tree = JSON.parse(
      JSON.stringify(pipeline().parse({path: 'a.js', value: source}))
    )
    assert.is(pipeline().stringify(tree), source)
  }))

const processors = {
  recommended: unified().use(recommended),
  'recommended with fill': unified().use(recommended).use(wrap, {style: 'fill'})
}

for (const [name, processor] of Object.entries(processors)) {
  test(`${name} keeps the code and every word, and one run is enough`, () =>
    holds(async (source) => {
      const once = String(await format(processor, source))
      assert.equal(codeOf(once), codeOf(source))
      assert.equal(wordsOf(once), wordsOf(source))
      assert.is(String(await format(processor, once)), once)
    }))
}

test.run()
