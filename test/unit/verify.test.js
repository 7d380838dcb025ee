import fc from 'fast-check'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {readSections} from '../../src/pipeline/parse/comment.ts'
import {looseLines} from '../../src/pipeline/parse/lines.ts'
import {entangling} from '../../src/pipeline/parse/parts.ts'
import {isOnlyRewrapped, readsBackAs} from '../../src/pipeline/print/verify.ts'
import {plainDialect} from '../../src/pipeline/settings.ts'

const test = suite('reading back')

const sectionOf = (text) =>
  readSections(looseLines(text), plainDialect).sections[0]

const heads = [
  '',
  '',
  '@param {A} a',
  '@param a',
  '@param {A}',
  '@returns',
  '@returns {A}',
  '@template A',
  '@see',
  '@typedef',
  '@throws',
  '@deprecated'
]
const words = [
  ...Array(30).fill('word'),
  ...String.raw`a, (b) "c" ' - + * 1. # > | = : _ ** \ [a]: [a] [a](b ) <a> <a b="c" /> <div> {T} {@link } $$ & ,`.split(
    ' '
  ),
  '`',
  '`a`',
  '``'
]
const gap = fc.constantFrom(' ', ' ', ' ', '\n', '\n  ', '\n      ')

test('text that is only rewrapped does read back, wherever it is broken', () => {
  let accepted = 0

  fc.assert(
    fc.property(
      fc.constantFrom(...heads),
      fc.array(fc.tuple(gap, gap, fc.constantFrom(...words)), {
        minLength: 1,
        maxLength: 6
      }),
      (head, rest) => {
        const [before, after] = [0, 1].map((side) =>
          (head + rest.map((row) => row[side] + row[2]).join('')).trim()
        )
        if (entangling.test(before) || entangling.test(after)) return true
        const section = sectionOf(before)
        if (before === after || !isOnlyRewrapped(section, before, after))
          return true
        accepted++
        return readsBackAs(after.split('\n'), section, plainDialect)
      }
    ),
    {
      seed: Number(process.env.FUZZ_SEED ?? 1),
      numRuns: Number(process.env.FUZZ_RUNS ?? 1000) * 10
    }
  )

  assert.ok(accepted > 500)
})

test('other words, or a break before markup, have to be read back', () => {
  for (const [before, after] of [
    ['one two', 'one\ntoo'],
    ['one - two', 'one\n- two'],
    ['@returns a b', '@returns\n    a\nb'],
    ['one\\ two', 'one\\\ntwo'],
    ['[a]: b c', '[a]: b\nc']
  ])
    assert.not.ok(isOnlyRewrapped(sectionOf(before), before, after), after)
})

test.run()
