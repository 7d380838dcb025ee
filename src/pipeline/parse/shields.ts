import {closesFence, fenceOpenedBy} from '../../syntax/fences.js'

/** A run of lines, by the indexes of its first and its last. */
export interface Region {
  kind: 'fence' | 'pre' | 'math'
  first: number
  last: number
}

function opensPre(line: string): boolean {
  if (!/<pre/i.test(line)) return false
  const tags = line
    .replace(/`[^`]*`|\{@[^{}]*\}/g, '')
    .match(/<\/?pre(?=[\s>])/gi)
  return tags?.at(-1)?.length === '<pre'.length
}

function closerOf(opener: string): (line: string) => boolean {
  if (opener === 'math') return (line) => line.trimEnd().endsWith('$$')
  if (opener === 'pre')
    return (line) => /<\/pre\s*>/i.test(line) && !opensPre(line)
  return (line) => closesFence(line, opener)
}

/**
 * Finds the fences, `<pre>` samples and `$$` formulas that span lines. One that never closes
 * is not found, so that it hides no tags.
 */
export function findRegions(lines: readonly string[]): Region[] {
  const regions: Region[] = []
  const neverClosed = new Set<string>()

  for (let first = 0; first < lines.length; first++) {
    const line = lines[first]!
    const fence = fenceOpenedBy(line)
    const kind = fence
      ? 'fence'
      : opensPre(line)
        ? 'pre'
        : line.trimEnd() === '$$' && 'math'
    if (!kind) continue
    const opener = fence ?? kind
    if (neverClosed.has(opener)) continue
    const closes = closerOf(opener)
    let last = first + 1
    while (last < lines.length && !closes(lines[last]!)) last++

    if (last === lines.length) {
      neverClosed.add(opener)
    } else {
      regions.push({kind, first, last})
      first = last
    }
  }

  return regions
}
