import fs from 'node:fs'
import {parseSync} from 'oxc-parser'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {ignoredNodes} from '../../src/pipeline/source/ignored-nodes.ts'
import {createScan} from '../../src/pipeline/source/oxc-memory.ts'

const test = suite("oxc's shared memory")
const scan = createScan()
const options = {lang: 'ts'}
const rangesOf = (nodes) => nodes.map(({start, end}) => ({start, end}))

test("gives the ranges that oxc's own reader does", () => {
  const folder = new URL('../../src/pipeline/wrap/', import.meta.url)
  const texts = fs
    .readdirSync(folder)
    .map((name) => fs.readFileSync(new URL(name, folder), 'utf8'))

  for (const text of ['', '/* 😀 */ @a export class B {} // é', ...texts]) {
    const {comments, program} = parseSync('a.ts', text)
    assert.equal(scan(text, options, 'comments'), rangesOf(comments))
    assert.equal(scan(text, options, 'statements'), rangesOf(program.body))
  }
})

test('gives nothing for code with an error', () =>
  assert.is(scan('/** a */ let let let', options, 'comments'), undefined))

test('`prettier-ignore` finds the same node by the statements as by the tree', () => {
  const pieces = [
    "'use strict';",
    '\na(b)',
    ';\nclass C {',
    ' d() {}',
    '\n}',
    '\nexport let e',
    '\n'
  ]

  for (const directive of [
    ' // prettier-ignore\n',
    '\n/* prettier-ignore */'
  ]) {
    for (let at = 0; at <= pieces.length; at++) {
      const text = pieces.toSpliced(at, 0, directive).join('')
      const {comments, program} = parseSync('a.ts', text)
      const estree = {comments, program: () => program}
      const statements = () => scan(text, options, 'statements')
      assert.equal(
        ignoredNodes(text, {...estree, statements}),
        ignoredNodes(text, estree),
        text
      )
    }
  }
})

test.run()
