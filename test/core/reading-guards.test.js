// The edges of reading a comment: where a fence, a head or an inline tag ends.
import {parseBody} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline} from '../support/index.js'

const test = suite('guards of reading')

const read = (source) => pipeline().parse(source).children[0]
const tagsOf = (...lines) =>
  read(doc(...lines)).children.filter(({type}) => type === 'blockTag')

test('a fence is closed by a run that is as long or longer', () => {
  const names = (opener, closer) =>
    tagsOf(opener, closer, '@private', opener).map(({tag}) => tag)
  assert.equal(names('```', '```'), ['private'])
  assert.equal(names('```', '````'), ['private'])
  assert.equal(names('````', '```'), [])
})

test('a name in brackets does not run on into the next line', () => {
  const [{name, unreadable}] = tagsOf('@param [size The size of', 'rows]')
  assert.equal([name, unreadable], [undefined, true])
})

test('an apostrophe in a type is no quote if that would leave the type open', () => {
  const [{typeExpression, name}] = tagsOf(
    '@param {{',
    "  id: 1 // The van's }} van It's here."
  )
  assert.equal([typeExpression, name], ["{\n  id: 1 // The van's }", 'van'])
})

test('an inline tag ends at the brace that matches its own', () => {
  const [{children}] = parseBody('{@code {a: {b}} c} d')
  assert.equal(
    children.map(({type, value}) => [type, value]),
    [
      ['inlineTag', '{a: {b}} c'],
      ['text', ' d']
    ]
  )
})

test('a line that opens with `copyright notice` is no such notice', () => {
  assert.is(read(doc('Adds the', 'copyright notice.')).verbatim, undefined)
  assert.is(read(doc('Adds one.', 'Copyright Us')).verbatim, 'legal')
})

test('`@ts-ignore` in a sample counts only on the last line of its comment', () => {
  const above = '/**\n * Write:\n *\n *     a()\n *     // @ts-ignore'
  assert.is(read(`${above} */`).verbatim, 'pragma')
  assert.is(read(`${above}\n */`).verbatim, undefined)
})

test.run()
