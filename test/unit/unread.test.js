import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {unified} from 'unified'
import {recommentParse} from '../../src/pipeline/parse/index.ts'
import {
  childrenThatMayMatter,
  commentsToPrint
} from '../../src/pipeline/parse/unread.ts'
import {candidateExcerpts} from '../../src/pipeline/helpers/comments.ts'
import {removeTags} from '../../src/pipeline/helpers/tags.ts'
import {recommentStringify} from '../../src/pipeline/print/index.ts'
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

test('a comment with a long line is read only to be printed', () => {
  const root = unified()
    .use(recommentParse)
    .parse(`/** ${'a '.repeat(40)}b */`)
  assert.equal(
    childrenThatMayMatter(root, () => false),
    []
  )
  assert.equal(printed(root), [1])
})

test('`candidateExcerpts` loses no edit to the list of sections', () => {
  const dropAuthors = () => (root) => {
    for (const excerpt of candidateExcerpts(root, (text) =>
      text.includes('@author')
    ))
      removeTags(excerpt, 'author')
  }
  const file = unified()
    .use([recommentParse, dropAuthors, recommentStringify])
    .processSync('/**\n * Adds.\n * @author A\n * @since 1\n */')
  assert.is(String(file), '/**\n * Adds.\n * @since 1\n */')
})

test.run()
