import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {readComment} from '../../src/pipeline/parse/comment.ts'
import {findFault} from '../../src/pipeline/print/verify.ts'
import {plainDialect} from '../../src/pipeline/settings.ts'

const test = suite('reading back')

const start = {line: 1, column: 1, offset: 0}
const framed = (text) => `/**\n * ${text.replaceAll('\n', '\n * ')}\n */`
const differs = (section) => `its ${section} would read back differently`

for (const [before, after, fault] of [
  ['one two', 'one\ntwo', undefined],
  ['@param a one two', '@param a one\n  two', undefined],
  ['one two', 'one\ntoo', differs('description')],
  ['one - two', 'one\n- two', differs('description')],
  ['one\\ two', 'one\\\ntwo', differs('description')],
  ['[a]: b c', '[a]: b\nc', differs('description')],
  ['one\n@see a @b', 'one\n@see a\n@b', differs('`@see`')],
  ['one\n@public', 'one', differs('`@public`')],
  ['one', 'one\n@public', differs('`@public`')],
  ['one', 'one */', 'it would contain `*/`']
]) {
  test(`${JSON.stringify(before)} printed as ${JSON.stringify(after)}`, () => {
    const original = readComment(framed(before), start, plainDialect)
    assert.is(
      findFault(framed(after), original.sections, original, plainDialect),
      fault
    )
  })
}

test.run()
