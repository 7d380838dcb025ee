import {decode} from '../../pipeline/source/encoding.js'

// Git sees a rename only once it is staged, and none in a buffer from an editor.

/** As in Git, a file is the same one while half of it is. */
const leastLikeness = 0.5
/** How many of a file's rarest lines name candidates, and how many each may name. */
const probes = 8

type Lines = Set<string>

const linesOf = (content: Uint8Array): Lines =>
  new Set(
    decode(content)
      .text.split(/[\r\n]+/)
      .map((line) => line.trim())
  )

const sizeOf = (lines: string[]): number =>
  lines.reduce((size, line) => size + line.length, 0)

const isCode = (line: string): boolean => !/^\/?\*/.test(line)

/** Code alone is enough, so that formatting the comments does not undo a rename. */
function likeness(a: Lines, b: Lines): number {
  const groups = [[...a].filter((line) => b.has(line)), [...a], [...b]]
  const share = ([shared = 0, ...sizes]: number[]): number =>
    shared / Math.max(1, ...sizes)
  const whole = share(groups.map(sizeOf))
  const code = share(groups.map((lines) => sizeOf(lines.filter(isCode))))
  return Math.max(whole, code) < leastLikeness ? 0 : whole + code
}

/** Makes a search for the deleted file that a new one was renamed from. */
export function createRenameFinder(
  deleted: Uint8Array[]
): (content: Uint8Array) => Uint8Array | undefined {
  const files = deleted.map((content) => ({content, lines: linesOf(content)}))
  const holders = new Map<string, typeof files>()

  for (const file of files) {
    for (const line of file.lines) {
      if (!holders.has(line)) holders.set(line, [])
      holders.get(line)!.push(file)
    }
  }

  return function (content) {
    const lines = linesOf(content)
    const candidates = [...lines]
      .map((line) => holders.get(line) ?? [])
      .filter(({length}) => length > 0)
      .sort((a, b) => a.length - b.length)
      .slice(0, probes)
      .flatMap((list) => list.slice(0, probes))

    return [...new Set(candidates)]
      .map((file) => ({...file, score: likeness(lines, file.lines)}))
      .filter(({score}) => score > 0)
      .sort((a, b) => b.score - a.score)[0]?.content
  }
}
