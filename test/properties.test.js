import fc from 'fast-check'
import {parseSync} from 'oxc-parser'
import {editableComments, wrap} from 'recomment'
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
      code = `${code.slice(0, start)}\0${code.slice(end)}`
  }

  return {
    errors: errors.length,
    // A comment that a preset adds or removes takes its line with it.
    code: code
      .replace(/(?<=^|[\r\n])[ \t]*\0[ \t]*(?:\r\n?|\n)/g, '')
      .replaceAll('\0', ''),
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

const presetOf = async (name) =>
  unified().use((await import(`recomment/presets/${name}`)).default)

const processors = {
  recommended: await presetOf('recommended'),
  'recommended with fill': (await presetOf('recommended')).use(wrap, {
    style: 'fill'
  })
}

for (const [name, processor] of Object.entries(processors)) {
  test(`${name} keeps every word`, () =>
    holds(async (source) =>
      assert.equal(
        wordsOf(String(await format(processor, source))),
        wordsOf(source)
      )
    ))
}

for (const name of [
  'jsdoc',
  'tsdoc',
  'docs',
  'closure-to-tsdoc',
  'closure-to-jsdoc'
])
  processors[name] = await presetOf(name)

for (const [name, processor] of Object.entries(processors)) {
  test(`${name} keeps the code, and one run is enough`, () =>
    holds(async (source) => {
      const once = String(await format(processor, source))
      assert.equal(codeOf(once), codeOf(source))
      assert.is(String(await format(processor, once)), once)
    }))
}

test('jsdoc loses no word', () =>
  holds(async (source) => {
    const countsOf = (text) =>
      (wordsOf(text.replace(/Array</g, '').toLowerCase()) ?? []).reduce(
        (counts, word) => counts.set(word, (counts.get(word) ?? 0) + 1),
        new Map()
      )
    const kept = countsOf(String(await format(processors.jsdoc, source)))
    for (const [word, count] of countsOf(source))
      assert.ok(kept.get(word) >= count, word)
  }))

// Any syntax extension turns the fast reading of plain prose off.
test('plain prose reads as micromark reads it', () =>
  holds(async (source) => {
    const general = pipeline().data('micromarkExtensions', [{}])
    assert.equal(
      structuredClone(pipeline().parse(source)),
      structuredClone(general.parse(source))
    )
  }))

// A node that asks for its spelling is printed, never copied.
test('copying what is tidy gives what printing it does', () =>
  holds(async (source) => {
    const respell = () => (root) => {
      for (const comment of editableComments(root)) {
        // Printing evens out the gap before a tag in mid-line.
        if (comment.children.some(({spacing}) => spacing?.linesBefore === 0))
          continue

        for (const section of comment.fixedLines ? [] : comment.children) {
          if (section.children.length < 2) section.data = {blankLines: 1}
        }
      }
    }
    assert.is(
      String(await format(processors.recommended().use(respell), source)),
      String(await format(processors.recommended, source))
    )
  }))

test.run()
