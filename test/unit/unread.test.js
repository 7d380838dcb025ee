import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {unified} from 'unified'
import {recommentParse} from '../../src/pipeline/parse/index.ts'
import {
  childrenThatMayMatter,
  commentsToPrint,
  excerptsThatMayMatter
} from '../../src/pipeline/parse/unread.ts'
import {plainDialect} from '../../src/pipeline/settings.ts'

const test = suite('unread comments')

const parse = () =>
  unified().use(recommentParse).parse('/** a */\n/**\n * b\n */\n/**c*/\n')
const linesOf = (nodes) => nodes.map(({position}) => position.start.line)
const printed = (root) =>
  linesOf(commentsToPrint(root, plainDialect, () => true).nodes)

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

const tagged = `/**\n * a\n * @param b\n * @returns ${'c '.repeat(40)}d\n */`
const parseTagged = () => unified().use(recommentParse).parse(tagged)

test('a section is read without the others, and stays the same node', () => {
  const root = parseTagged()
  const [{children}] = excerptsThatMayMatter(root, (text) =>
    text.includes('@param')
  )
  assert.equal([linesOf(children), printed(root)], [[3], []])
  assert.is(root.children[0].children[1], children[0])
})

test('a comment with a long line is read whole only if its parts cannot be printed', () => {
  assert.equal(printed(parseTagged()), [])
  assert.is(
    commentsToPrint(parseTagged(), plainDialect, () => false).nodes.length,
    1
  )
})

test.run()
