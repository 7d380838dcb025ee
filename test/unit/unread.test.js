import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {unified} from 'unified'
import {recommentParse} from '../../src/pipeline/parse/index.ts'
import {
  childrenThatMayMatter,
  commentsToPrint
} from '../../src/pipeline/parse/unread.ts'
import {plainDialect} from '../../src/pipeline/settings.ts'

const test = suite('unread comments')

const parse = () =>
  unified().use(recommentParse).parse('/** a */\n/**\n * b\n */\n/**c*/\n')
const linesOf = (nodes) => nodes.map(({position}) => position.start.line)
const printed = (root) => linesOf(commentsToPrint(root, plainDialect).nodes)

test('a tidy comment is read only when it is asked for', () => {
  const root = parse()
  assert.equal(printed(root), [5])
  const asked = childrenThatMayMatter(root, (text) => text.trim() === 'b')
  assert.equal(
    [linesOf(asked), printed(root)],
    [
      [2, 5],
      [2, 5]
    ]
  )
  assert.is(root.children[1], asked[0])
  assert.equal(printed(root), [1, 2, 5])
})

test('a layout that changes tidy comments reads all', () =>
  assert.equal(
    printed(Object.assign(parse(), {layout: {lines: 'single'}})),
    [1, 2, 5]
  ))

test.run()
