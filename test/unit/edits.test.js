import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {applyEdits, insertion, removal} from '../../src/pipeline/print/edits.ts'
import {placementOf} from '../../src/pipeline/source/placement.ts'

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
  ['adds no needless space', 'a(/** b */c)', 'a(c)'],
  [
    'keeps a line break that code sees',
    'return /** a\n */ b',
    'return /**\n */ b'
  ]
]) {
  test(`a removal ${name}`, () => assert.is(withoutComment(source), expected))
}

test('an insertion gets a line only above code that opens one', () => {
  const source = '{\n\ta(b)\n}'
  const edits = [3, 5].map((at) => insertion(source, at, '/** c */', '\n'))
  assert.is(applyEdits(source, edits), '{\n\t/** c */\n\ta(/** c */ b)\n}')
})

test.run()
