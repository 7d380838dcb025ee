import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {readFrame} from '../../src/pipeline/parse/gutter.ts'

const test = suite('gutter')

const read = (comment) => readFrame(comment, {line: 1, column: 1, offset: 0})
const textsOf = (comment) => read(comment).lines.map(({text}) => text)

for (const [name, comment, texts, gutter] of [
  ['one line', '/** a b */', ['a b'], 'stars'],
  ['no text', '/**\n *\n */', [], 'stars'],
  ['a blank line', '/**\n * a\n *\n * b\n */', ['a', '', 'b'], 'stars'],
  ['CRLF', '/**\r\n * a\r\n * b\r\n */', ['a', 'b'], 'stars'],
  ['a spare star', '/**\n * a\n **/', ['a'], 'stars'],
  ['a margin', '/**\n *  a\n *  b\n */', ['a', 'b'], 'stars'],
  ['indented code', '/**\n *     a()\n */', ['    a()'], 'stars'],
  ['bold without a gutter', '/**\n  **a**\n */', ['**a**'], 'bare'],
  ['no stars, and a hang', '/**\n  a\n    b\n*/', ['a', '  b'], 'indented']
]) {
  test(`reads ${name}`, () =>
    assert.equal([textsOf(comment), read(comment).gutter], [texts, gutter]))
}

test('a sample without stars makes the gutter unclear', () =>
  assert.is(read('/**\n * a\n      b();\n */').gutter, 'mixed'))

test('lines keep their place in the file', () =>
  assert.equal(
    readFrame('/** a\n   * b */', {line: 3, column: 3, offset: 20}).lines,
    [
      {text: 'a', line: 3, column: 7, offset: 24},
      {text: 'b', line: 4, column: 6, offset: 31}
    ]
  ))

test('counts the line breaks around the text', () => {
  const {breaksBefore, breaksAfter, breaks} = read('/**\n *\n * a\n */')
  assert.equal([breaksBefore, breaksAfter, breaks], [2, 1, 3])
})

test.run()
