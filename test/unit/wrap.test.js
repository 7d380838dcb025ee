import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {unified} from 'unified'
import {looksLikeCode} from '../../src/pipeline/wrap/code-lines.ts'
import {wrapMarkdown} from '../../src/pipeline/wrap/markdown.ts'
import {startsBlock} from '../../src/syntax/block-openers.ts'

const test = suite('wrapping')

const wrap = (text, layout, column = 0) =>
  wrapMarkdown(unified(), text, column, {
    printWidth: 20,
    style: 'fill',
    hangingIndent: 2,
    keepBreaks: true,
    ...layout
  })

for (const [name, text, expected, layout] of [
  [
    'fills lines',
    'one\ntwo three four five six',
    'one two three four\nfive six',
    {keepBreaks: false}
  ],
  [
    'leaves short lines under `overflow`',
    'one\ntwo',
    'one\ntwo',
    {style: 'overflow'}
  ],
  [
    'keeps a code span whole',
    'one two three `four five`',
    'one two three\n`four five`'
  ],
  [
    'keeps a link tag whole',
    'one two three {@link a b}',
    'one two three\n{@link a b}'
  ],
  [
    'starts no list',
    'one two three fourth - five',
    'one two three\nfourth - five'
  ],
  [
    'starts no tag',
    'one two three fourth @five',
    'one two three\nfourth @five'
  ],
  ['keeps the break after a colon', 'one:\ntwo', 'one:\ntwo'],
  ['keeps the break before a label', 'one\nTODO two', 'one\nTODO two'],
  ['keeps entries apart', 'a - one\nb - two', 'a - one\nb - two']
]) {
  test(name, () => {
    assert.is(wrap(text, layout), expected)
    assert.is(wrap(expected, layout), expected)
  })
}

test('counts the columns before the text', () =>
  assert.is(wrap('one two three', {}, 10), 'one two\nthree'))

test('knows what would open a block', () => {
  for (const word of [
    '-',
    '##',
    '1.',
    '>a',
    '```',
    '$$',
    '[^1]:',
    '<!--',
    '<DIV>'
  ])
    assert.ok(startsBlock(word), word)
  for (const word of ['-1', '#a', '1.5', '2020.', '<b>', 'a'])
    assert.not.ok(startsBlock(word), word)
})

test('tells code from prose', () => {
  for (const line of ['const a = 1', '})', '$ npm i', 'if (a) {', 'a() ; // b'])
    assert.ok(looksLikeCode(line), line)
  for (const line of ['let it be', 'It is one of the two (or more);'])
    assert.not.ok(looksLikeCode(line), line)
})

test.run()
