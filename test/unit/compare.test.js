import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {readBody} from '../../src/pipeline/parse/body.ts'
import {looseLines} from '../../src/pipeline/parse/lines.ts'
import {meaningOf, sameNodes} from '../../src/pipeline/print/compare.ts'
import {plainDialect} from '../../src/pipeline/settings.ts'

const test = suite('comparing')

const read = (text) => readBody(looseLines(text), plainDialect)
const meaning = (text) => meaningOf(read(text))

test('spelling and wrapping mean nothing', () => {
  assert.is(meaning('*a* b\nc'), meaning('_a_ b c'))
  assert.is(meaning('- a\n- b'), meaning('* a\n* b'))
})

test('words, markup, targets and the lines of code do', () => {
  for (const [one, other] of [
    ['a b', 'ab'],
    ['*a*', '**a**'],
    ['[a](b)', '[a](c)'],
    ['a - b', 'a\n- b'],
    ['```\na\nb\n```', '```\na b\n```']
  ])
    assert.is.not(meaning(one), meaning(other))
})

test('a copy is unchanged until a plugin edits it', () => {
  const original = read('*a* b')
  assert.ok(sameNodes(structuredClone(original), original))

  for (const edit of [
    ([, text]) => (text.value = ' c'),
    ([emphasis]) => (emphasis.data = {marker: '_'}),
    ([emphasis]) => delete emphasis.position,
    (nodes) => nodes.pop()
  ]) {
    const copy = structuredClone(original)
    edit(copy[0].children)
    assert.not.ok(sameNodes(copy, original), String(edit))
  }
})

test.run()
