/** A run of lines, by the indexes of its first and its last. */
export interface Region {
  kind: 'fence' | 'pre'
  first: number
  last: number
}

const fenceOpener =
  /^[ \t]*(?:@\w+[ \t]+|(?:(?:[-+*]|\d+[.)])[ \t]+|>[ \t]*){1,16})?(`{3,}(?=[^`]*$)|~{3,})/
const fenceCloser = /^[ \t>]*(`{3,}|~{3,})[ \t]*$/

export const opensFence = (line: string): boolean => fenceOpener.test(line)

function opensPre(line: string): boolean {
  if (!/<pre/i.test(line)) return false
  const tags = line
    .replace(/`[^`]*`|\{@[^{}]*\}/g, '')
    .match(/<\/?pre(?=[\s>])/gi)
  return tags?.at(-1)?.length === '<pre'.length
}

/**
 * Finds the fences and `<pre>` samples that span lines. One that never closes
 * is not found, so that it hides no tags.
 */
export function findRegions(lines: readonly string[]): Region[] {
  const regions: Region[] = []
  const neverClosed = new Set<string>()

  for (let first = 0; first < lines.length; first++) {
    const line = lines[first]!
    const fence = fenceOpener.exec(line)?.[1]
    const opener = fence ?? (opensPre(line) ? 'pre' : undefined)
    if (!opener || neverClosed.has(opener)) continue

    const closes = (line: string): boolean =>
      fence
        ? Boolean(fenceCloser.exec(line)?.[1]?.startsWith(fence))
        : /<\/pre\s*>/i.test(line) && !opensPre(line)
    let last = first + 1
    while (last < lines.length && !closes(lines[last]!)) last++

    if (last === lines.length) {
      neverClosed.add(opener)
    } else {
      regions.push({kind: fence ? 'fence' : 'pre', first, last})
      first = last
    }
  }

  return regions
}
