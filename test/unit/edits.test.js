import fc from 'fast-check'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {
  applyEdits,
  insertion,
  mergeEdits,
  removal
} from '../../src/pipeline/print/edits.ts'
import {placeForNew, placementOf} from '../../src/pipeline/source/placement.ts'

const test = suite('edits')

function withoutComment(source) {
  const [start, end] = [source.indexOf('/**'), source.indexOf('*/') + 2]
  const column = start - source.lastIndexOf('\n', start)
  const text = source.slice(start, end)
  const original = {
    start,
    end,
    text,
    ...placementOf(source, start, end, column)
  }
  return applyEdits(source, [removal(source, original)])
}

for (const [name, source, expected] of [
  ['takes its line along', 'a;\r\n  /** b */\r\nc', 'a;\r\nc'],
  ['fuses no tokens', 'typeof/** a */b', 'typeof b'],
  ['fuses no operators', 'a+/** b */+c', 'a+ +c'],
  ['adds no needless space', 'a(/** b */c)', 'a(c)'],
  [
    'keeps a line break that code sees',
    'return /** a\n */ b',
    'return /**\n */ b'
  ],
  ['keeps a line separator', 'return /** a\u2028 */ b', 'return /**\u2028 */ b']
]) {
  test(`a removal ${name}`, () => assert.is(withoutComment(source), expected))
}

const insertAt = (source, at) =>
  insertion(source, placeForNew(source, at), '/** c */', '\n')

const commented = (source) =>
  applyEdits(source, [insertAt(source, source.indexOf('code'))])

test('an insertion gets a line only above code that opens one', () => {
  const source = '{\n\ta(b)\n}'
  const edits = [3, 5].map((at) => insertAt(source, at))
  assert.is(applyEdits(source, edits), '{\n\t/** c */\n\ta(/** c */ b)\n}')
})

test('an insertion goes above the directives of its code', () => {
  for (const directives of [
    '// @ts-expect-error\n',
    '// @ts-ignore: it is\n// fine\n\n',
    '/* eslint-disable-next-line no-undef */\n',
    '// eslint-disable-next-line ban-ts-comment\n// @ts-ignore\n',
    '// biome-ignore lint: why\n/* c8 ignore next */\n',
    '// $FlowExpectedError\r\n'
  ]) {
    for (const before of ['', '\uFEFF', 'a()\n// A note.\n']) {
      assert.is(
        commented(`${before}${directives}code`),
        `${before}/** c */\n${directives}code`
      )
    }
  }
})

test('an insertion stays below what is no directive for its code', () => {
  for (const above of [
    '// A note.\n',
    '// @ts-nocheck\n',
    '// deno-lint-ignore-file\n',
    '// @ts-ignore\na()\n'
  ])
    assert.is(commented(`${above}code`), `${above}/** c */\ncode`)
})

test('an insertion adds no line below a directive that it cannot pass', () => {
  for (const above of [
    'a() // @ts-expect-error\n',
    '/** @ts-ignore */\n',
    '/* It is\n   @ts-ignore */\n',
    'a = `\n// @ts-ignore`\n'
  ])
    assert.is(commented(`${above}code`), `${above}/** c */ code`)
})

test('merged edits do what the two lists do in turn', () => {
  const steps = fc.array(
    fc.tuple(fc.nat(3), fc.nat(3), fc.string({maxLength: 4}))
  )

  function editsIn({length}, list) {
    let end = 0
    return list
      .map(([gap, size, text]) => ({
        start: (end += gap),
        end: (end += size),
        text
      }))
      .filter((edit) => edit.end <= length)
  }

  const holds = (source, one, two) => {
    const earlier = editsIn(source, one)
    const between = applyEdits(source, earlier)
    const later = editsIn(between, two)
    assert.is(
      applyEdits(source, mergeEdits(source, earlier, later)),
      applyEdits(between, later)
    )
  }

  fc.assert(fc.property(fc.string(), steps, steps, holds), {
    seed: 1,
    numRuns: 2000
  })
})

test('merging keeps the edits apart that do not overlap', () => {
  const edit = (start, end, text) => ({start, end, text})
  assert.equal(
    mergeEdits('a b c', [edit(0, 1, 'xx')], [edit(1, 2, 'y'), edit(5, 6, 'z')]),
    [edit(0, 1, 'xy'), edit(4, 5, 'z')]
  )
})

test.run()
