import type {Edit} from '../../pipeline/print/edits.js'
import type {OpenFile, Script} from './comments.js'

// Marks are made of control characters, which have no width to Prettier.
const fence = '\0\x01\x02'
const mark = new RegExp(`${fence}([\\x03\\x04]*)\\0`, 'g')
const margin = new RegExp(`^[ \\t>]*(?:${mark.source})?`, 'gm')

/** Stands before the script of this number, and after it. */
export const markOf = (index: number): string =>
  `${fence}${index.toString(2).replaceAll('0', '\x03').replaceAll('1', '\x04')}\0`

/** Blanks what opens a line and is no code: a mark, or the `>` of a Markdown quote. */
export const withBlankMargins = (text: string): string =>
  text.replace(margin, ({length}) => ' '.repeat(length))

/** The edits that format the marked scripts of a laid-out file, and take out the marks. */
export async function editsInScripts(
  text: string,
  scripts: readonly Script[],
  file: OpenFile
): Promise<{edits: Edit[]; marks: Edit[]}> {
  const byMark = new Map(scripts.map((script, at) => [markOf(at), script]))
  const marks = [...text.matchAll(mark)]
    .filter(([found]) => byMark.has(found))
    .map(({0: found, index}) => ({
      start: index,
      end: index + found.length,
      text: ''
    }))
  const edits: Edit[] = []

  for (let at = 0; at + 1 < marks.length; at += 2) {
    const {start, end} = marks[at]!
    const before = text.slice(text.lastIndexOf('\n', start) + 1, start)
    // In a Markdown quote, each line opens with `>`. To a script that is indentation.
    const quote = /^[ >]*>/.exec(before)?.[0] ?? ''
    const blank = ' '.repeat(quote.length)
    const indent = before.replace(/\S/g, ' ')
    const code = text
      .slice(end, marks[at + 1]!.start)
      .replaceAll(`\n${quote}`, `\n${blank}`)
    const script = byMark.get(text.slice(start, end))!
    const shift = end - indent.length

    for (const edit of await file.editsOf(indent + code, script)) {
      // The indentation of the first line lies before the mark, and stays.
      edits.push({
        start: Math.max(edit.start + shift, end),
        end: edit.end + shift,
        text: edit.text.replaceAll(`\n${blank}`, `\n${quote}`)
      })
    }
  }

  return {edits, marks}
}
