import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {decode, encode} from '../../src/pipeline/source/encoding.ts'
import {createLocator} from '../../src/pipeline/source/locator.ts'
import {
  advance,
  commonIndent,
  fitsIn,
  trimEnd
} from '../../src/pipeline/text.ts'

const test = suite('text and encodings')

test('columns count tab stops and wide characters', () =>
  assert.equal(
    ['ab', '\ta', 'é', '漢'].map((text) => advance(1, text, 4)),
    [3, 5, 2, 3]
  ))

test('a text fits exactly if its columns do', () => {
  for (const text of ['abc', 'a\tb', '漢字 a', 'e\u0301é', '👩‍👩‍👧 ✓', '\t漢\t'])
    for (let width = 0; width < 14; width++)
      assert.is(fitsIn(width, 1, text, 4), advance(1, text, 4) <= width, text)
})

test('a no-break space is text', () =>
  assert.is(trimEnd('a\u00A0 \t'), 'a\u00A0'))

test('blank lines share any indentation', () =>
  assert.is(commonIndent(['    a', '', '  \tb']), '  '))

test('each line ending ends one line', () =>
  assert.equal(createLocator('a\r\nb\rc\nde')(8), {
    line: 4,
    column: 2,
    offset: 8
  }))

for (const [encoding, bytes, text] of [
  ['utf8', [0xef, 0xbb, 0xbf, 0x61], '\uFEFFa'],
  ['utf16le', [0x61, 0], 'a'],
  ['utf16be', [0, 0x61], 'a'],
  ['windows-1252', [0x61, 0x80, 0xe9], 'a€é']
]) {
  test(`${encoding} is recognized, and written back byte for byte`, () => {
    assert.equal(decode(Uint8Array.from(bytes)), {text, encoding})
    assert.equal([...Buffer.from(encode(text, encoding))], bytes)
  })
}

test.run()
