import {Buffer, isAscii, isUtf8} from 'node:buffer'
import type {Encoding} from '../tree.js'

/**
 * Reads bytes so that `encode` gives them back exactly, byte-order mark and
 * all. What is not Unicode is read as Windows-1252, one character a byte, which
 * suits any single-byte code page: no byte above ASCII is respelled.
 */
export function decode(value: string | Uint8Array): {
  text: string
  encoding: Encoding
} {
  if (typeof value === 'string') return {text: value, encoding: 'utf8'}
  const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  const encoding = detect(bytes)
  return {text: textOf(bytes, encoding), encoding}
}

/** Bytes 0x80 to 0x9F. As control characters they would have no width. */
const upperControls = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

function textOf(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf16be')
    return Buffer.from(bytes).swap16().toString('utf16le')
  // The same text, and several times faster.
  if (encoding === 'utf8' && isAscii(bytes)) return bytes.toString('latin1')
  if (encoding !== 'windows-1252') return bytes.toString(encoding)
  return bytes
    .toString('latin1')
    .replace(
      /[\x80-\x9F]/g,
      (byte) => upperControls[byte.charCodeAt(0) - 0x80]!
    )
}

const toLatin1 = (text: string): string =>
  text.replace(/[\u0100-\uFFFF]/g, (character) =>
    upperControls.includes(character)
      ? String.fromCharCode(0x80 + upperControls.indexOf(character))
      : character
  )

function detect(bytes: Buffer): Encoding {
  if (bytes.length > 0 && bytes.length % 2 === 0) {
    const [first, second] = bytes
    // Source code opens with ASCII, so a zero byte marks UTF-16 as surely.
    if ((first === 0xff && second === 0xfe) || second === 0) return 'utf16le'
    if ((first === 0xfe && second === 0xff) || first === 0) return 'utf16be'
  }

  return isUtf8(bytes) ? 'utf8' : 'windows-1252'
}

export function encode(text: string, encoding: Encoding): string | Uint8Array {
  if (encoding === 'utf8') return text
  if (encoding === 'utf16be') return Buffer.from(text, 'utf16le').swap16()
  return encoding === 'utf16le'
    ? Buffer.from(text, encoding)
    : Buffer.from(toLatin1(text), 'latin1')
}

const upperHalf = (text: string): string =>
  (text.match(/[^\0-\x7F]/g) ?? []).sort().join('')

/**
 * Whether new text can stand for old. In a file that is not Unicode, a byte above
 * ASCII may be half of a character, so none may come or go.
 */
export const canEncode = (
  text: string,
  old: string,
  encoding: Encoding
): boolean => encoding !== 'windows-1252' || upperHalf(text) === upperHalf(old)
