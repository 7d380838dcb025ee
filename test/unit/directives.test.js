import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {meansTheSame} from '../../src/plugins/formatting/format-code/meaning.ts'
import {readIgnoreDirective} from '../../src/syntax/ignore-directives.ts'
import {opensWithDirective} from '../../src/syntax/tool-directives.ts'

const test = suite('directives')

test('an ignore directive comes with its tool, its scope and its argument', () => {
  for (const [comment, tool, scope, argument = ''] of [
    ['// recomment-ignore dead-link', 'recomment', 'next', 'dead-link'],
    ['/* recomment-off a b */', 'recomment', 'off', 'a b'],
    ['<!--recomment-ignore-file-->', 'recomment', 'file'],
    ['/*prettier-ignore*/', 'prettier', 'next'],
    ['<!-- prettier-ignore-end -->', 'prettier', 'on'],
    ['// @formatter:on', 'jetbrains', 'on']
  ])
    assert.equal(readIgnoreDirective(comment), {tool, scope, argument})
})

test('a mention of an ignore directive is none', () => {
  for (const comment of [
    '/** recomment-ignore */',
    '// See recomment-ignore',
    '// prettier-ignore-start'
  ])
    assert.is(readIgnoreDirective(comment), undefined, comment)
})

test('a sentence that opens like the directive of a tool is prose', () => {
  assert.ok(opensWithDirective('/** global window */'))
  assert.ok(opensWithDirective('global window'))
  assert.not.ok(opensWithDirective('global state of the app'))
  assert.not.ok(opensWithDirective('Auto-enable the cache.'))
})

test('the line that a directive governs in a sample must stay whole', () => {
  for (const tool of ['c8', 'node:coverage']) {
    const directive = `/* ${tool} ignore next */\n`
    assert.not.ok(
      meansTheSame(`${directive}a(); b()`, `${directive}a()\nb()`, 'js'),
      tool
    )
  }
})

test.run()
