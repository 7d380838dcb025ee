import {Buffer, isUtf8} from 'node:buffer'
import type {Encoding} from '../tree.js'

/**
 * Reads bytes so that `encode` gives them back exactly, byte-order mark and
 * all. What is not Unicode is read byte for byte, which suits any single-byte
 * code page: only ASCII is ever added or removed.
 */
export function decode(value: string | Uint8Array): {
  text: string
  encoding: Encoding
} {
  if (typeof value === 'string') return {text: value, encoding: 'utf8'}
  const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  const encoding = detect(bytes)
  const text =
    encoding === 'utf16be'
      ? Buffer.from(bytes).swap16().toString('utf16le')
      : bytes.toString(encoding)
  return {text, encoding}
}

function detect(bytes: Buffer): Encoding {
  if (bytes.length > 0 && bytes.length % 2 === 0) {
    const [first, second] = bytes
    // Source code opens with ASCII, so a zero byte marks UTF-16 as surely.
    if ((first === 0xff && second === 0xfe) || second === 0) return 'utf16le'
    if ((first === 0xfe && second === 0xff) || first === 0) return 'utf16be'
  }

  return isUtf8(bytes) ? 'utf8' : 'latin1'
}

export function encode(text: string, encoding: Encoding): string | Uint8Array {
  if (encoding === 'utf8') return text
  if (encoding === 'utf16be') return Buffer.from(text, 'utf16le').swap16()
  return Buffer.from(text, encoding)
}

export const canEncode = (text: string, encoding: Encoding): boolean =>
  encoding !== 'latin1' || !/[\u0100-\uffff]/.test(text)
