/**
 * Code that nests some way past these limits overflows oxc's stack, which ends
 * the whole process.
 */
const deepestBrackets = 500
const longestChain = 4000

const [none, opens, closes, chains, ends, slash] = [0, 1, 2, 3, 4, 5]
const classes = new Uint8Array(128)

for (const [characters, kind] of [
  ['([{', opens],
  [')]}', closes],
  ['+-*%?&|^~!=<.', chains],
  [';,', ends],
  ['/', slash]
] as const) {
  for (const character of characters) classes[character.charCodeAt(0)] = kind
}

/**
 * Whether code may nest too deeply for a native parser's stack. Strings are not
 * skipped, so this errs on the safe side, where a slower parser takes over.
 */
export function mayOverflow(text: string): boolean {
  let depth = 0
  let chain = 0

  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    const kind = code < 128 ? classes[code] : none
    if (kind === none) continue

    if (kind === opens) {
      if (++depth > deepestBrackets) return true
    } else if (kind === closes) {
      if (depth > 0) depth--
    } else if (kind === chains) {
      if (++chain > longestChain) return true
    } else if (kind === ends) {
      chain = 0
    } else if (
      index > 0 &&
      text.charCodeAt(index - 1) <= 32 &&
      text.startsWith('*', index + 1)
    ) {
      index = text.indexOf('*/', index)
      if (index === -1) break
      chain = 0
    }
  }

  return false
}
