import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {parse} from 'comment-parser'
import {looseLines} from '../../src/pipeline/parse/lines.ts'
import {readHead} from '../../src/pipeline/parse/tag-head.ts'
import {createTagTable} from '../../src/pipeline/tags.ts'

const test = suite('tag heads')

const tags = createTagTable()
const read = (text) => readHead(looseLines(text), (tag) => tags.get(tag))
const parts = 'typeExpression name optional default hyphen unreadable'.split(
  ' '
)

for (const [text, expected, rest] of [
  ['@param {A} b - c', {typeExpression: 'A', name: 'b', hyphen: true}, ' c'],
  ['@param b {A} c', {typeExpression: 'A', name: 'b'}, ' c'],
  ['@param [b = [1]] c', {name: 'b', optional: true, default: '[1]'}, ' c'],
  ["@type {'}'} c", {typeExpression: "'}'"}, ' c'],
  [
    '@param {{a: 1,\n b: 2}}\n c',
    {typeExpression: '{a: 1,\n b: 2}', name: 'c'},
    ''
  ],
  ['@template K, V c', {name: 'K, V'}, ' c'],
  ['@template [K=a], V', {name: '[K=a], V'}, ''],
  ['@returns The sum', {}, ' The sum'],
  ['@returns {@link A}', {}, ' {@link A}'],
  ['@mine {A} b', {}, ' {A} b'],
  ['@param {A b', {unreadable: true}, ' {A b'],
  ['@param {A} [b c', {unreadable: true}, ' {A} [b c'],
  ['@param: b', {unreadable: true}, ': b']
]) {
  test(`reads ${JSON.stringify(text)}`, () => {
    const {node, end} = read(text)
    const found = Object.entries(node).filter(([key]) => parts.includes(key))
    assert.equal([Object.fromEntries(found), text.slice(end)], [expected, rest])
  })
}

test('notes how the parts are spaced', () =>
  assert.equal(read(' @param  b\t{A}  - c').node.spacing, {
    indent: ' ',
    beforeName: '  ',
    beforeType: '\t',
    typeLast: true,
    beforeHyphen: '  '
  }))

test('reads a plain head as the tokenizers of comment-parser do', () => {
  for (const type of ['', '{A} ', '{Array<{a: B}>} ', '{(a) => b} ']) {
    for (const name of ['a', 'a.b', '...a', '[a]', '[a=1]', '[a=[]]']) {
      const text = `@param ${type}${name} Some text`
      const [theirs] = parse(`/** ${text} */`)[0].tags
      const {node} = read(text)
      assert.equal(
        [node.tag, node.typeExpression ?? '', node.name, node.default],
        [theirs.tag, theirs.type, theirs.name, theirs.default]
      )
    }
  }
})

test.run()
