import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {looseLines} from '../../src/pipeline/parse/lines.ts'
import {
  findMidLineTag,
  splitSections
} from '../../src/pipeline/parse/sections.ts'
import {createTagTable} from '../../src/pipeline/tags.ts'

const test = suite('sections')

const tags = createTagTable()

// Each row is the sections that its text must split into.
for (const [name, ...sections] of [
  ['prose alone', 'a\nb'],
  ['tags', 'a', '@param b\n  c', '@returns d'],
  ['a tag first', '', '@public'],
  ['an indented tag', 'a', '  @param b'],
  ['a type that touches its tag', 'a', '@type{import("a/b").C}'],
  ['a scoped package', 'Needs\n@scope/name to run.', '@public'],
  ['an at sign before a digit', '@2x is the suffix.\n@3x too.', '@public'],
  ['a fence', '```\n@param a\n```', '@public'],
  ['a fence of tildes', '~~~\n@param a\n~~~', '@public'],
  ['a fence that never closes', '```', '@param a'],
  ['a decorator in an example', '', '@example\n@Input()\na', '@public'],
  ['an unknown tag in a sample', '<pre>\n@media print\n</pre>', '@public']
]) {
  test(`splits ${name}`, () => {
    const lines = looseLines(sections.filter(Boolean).join('\n'))
    const parts = splitSections(lines, tags, true)
    assert.equal(
      parts.map((part) => part.map(({text}) => text).join('\n')),
      sections
    )
  })
}

test('finds a tag in mid-line only where prose would not name it', () =>
  assert.equal(
    [
      'Size @type {number}',
      'Done. @deprecated',
      'Size @internal',
      'Use @param for it',
      'Use `a @type {b}`'
    ].map((text) => findMidLineTag(text, true, tags)),
    [5, 6, 5, -1, -1]
  ))

test.run()
