import {createBytes, decodeUtf8} from '#platform'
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
  const utf16 = detectUtf16(value)
  if (utf16) return {text: fromUtf16(value, utf16), encoding: utf16}
  const text = decodeUtf8(value)
  return text === undefined
    ? {text: fromWindows1252(value), encoding: 'windows-1252'}
    : {text, encoding: 'utf8'}
}

function detectUtf16(bytes: Uint8Array): Encoding | undefined {
  if (bytes.length === 0 || bytes.length % 2 !== 0) return undefined
  const [first, second] = bytes
  // Source code opens with an ASCII character, so a zero among the first two
  // bytes shows UTF-16 as surely as a byte-order mark does.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf16be'
  return undefined
}

/** A call takes only so many arguments. */
const unitsPerCall = 8192

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = ''
  for (let at = 0; at < units.length; at += unitsPerCall)
    text += String.fromCharCode(...units.subarray(at, at + unitsPerCall))
  return text
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)

/** `TextDecoder` would replace a lone surrogate, which has to come back as it was. */
function fromUtf16(bytes: Uint8Array, encoding: Encoding): string {
  const view = viewOf(bytes)
  const units = new Uint16Array(bytes.length / 2).map((_, at) =>
    view.getUint16(at * 2, encoding === 'utf16le')
  )
  return fromCodeUnits(units)
}

function toUtf16(text: string, encoding: Encoding): Uint8Array {
  const bytes = createBytes(text.length * 2)
  const view = viewOf(bytes)
  for (let at = 0; at < text.length; at++)
    view.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf16le')
  return bytes
}

/** Bytes 0x80 to 0x9F. As control characters they would have no width. */
const upperControls = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

const fromWindows1252 = (bytes: Uint8Array): string =>
  fromCodeUnits(bytes).replace(
    /[\x80-\x9F]/g,
    (byte) => upperControls[byte.charCodeAt(0) - 0x80]!
  )

function toWindows1252(text: string): Uint8Array {
  const bytes = createBytes(text.length)

  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at)
    const control = unit > 0xff ? upperControls.indexOf(text[at]!) : -1
    bytes[at] = control < 0 ? unit : 0x80 + control
  }

  return bytes
}

export function encode(text: string, encoding: Encoding): string | Uint8Array {
  if (encoding === 'utf8') return text
  return encoding === 'windows-1252'
    ? toWindows1252(text)
    : toUtf16(text, encoding)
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
