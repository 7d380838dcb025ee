import {textOf} from '../parse/lines.js'
import type {Original} from '../parse/original.js'
import {isBlank, trimEnd} from '../text.js'
import type {BlockTag, Section} from '../tree.js'
import {mayRewrap, printBlocks} from './blocks.js'
import {sameNode} from './compare.js'
import {withoutSharedMargin} from './margin.js'
import {wholeSectionOf} from './origins.js'
import type {Printer} from './printer.js'
import {printTag} from './tag.js'

function breaksBefore(
  tag: BlockTag,
  previous: Section,
  printer: Printer
): number {
  const given = tag.spacing?.linesBefore
  if (given === undefined) return previous.type === 'description' ? 2 : 1
  if (given > 0) return given

  // A tag stays in mid-line only after its old neighbour, or after a tag with no text.
  const isBare =
    previous.type === 'blockTag' &&
    !previous.value &&
    previous.children.length === 0
  const wasNext =
    printer.findOrigin(tag)?.previous?.position === previous.position
  return isBare || wasNext ? 0 : 1
}

const sharesLine = (section: Section | undefined): boolean =>
  section?.type === 'blockTag' && section.spacing?.linesBefore === 0

/** The old lines of a section that neither a plugin nor wrapping changes. */
function copySection(
  section: Section,
  original: Original,
  gutter: number,
  printer: Printer
): string[] | undefined {
  const old = wholeSectionOf(section, original)
  if (!old || !sameNode(section, old.section)) return undefined
  const lines = old.lines.map(textOf)
  return section.children.length > 0 &&
    mayRewrap(lines, {first: gutter, rest: gutter, gutter}, printer)
    ? undefined
    : lines
}

/**
 * The lines of a comment's text, without their gutter.
 *
 * @param spare - Spaces that come off all of them afterwards.
 */
export function printSections(
  sections: Section[],
  original: Original | undefined,
  column: number,
  printer: Printer,
  spare = 0
): string[] {
  const gutter = column - spare
  const lines: string[] = []
  let previous: Section | undefined

  for (const section of sections) {
    let own = original && copySection(section, original, gutter, printer)

    if (section.type === 'description') {
      const printWith = (spare: number): string[] =>
        printBlocks(
          section,
          {first: column - spare, rest: column - spare, gutter: column, spare},
          printer
        )
      own ??= printWith(spare)
      // A tag shares the description's last line. If the description's margin came
      // off later, with the comment's, that tag's hang would lose as much.
      if (printer.wrap && !previous && sharesLine(sections[1]))
        own = withoutSharedMargin(own, printWith)
      if (own.length === 0) continue
      if (previous) lines.push('')
    } else {
      let breaks = previous ? breaksBefore(section, previous, printer) : 1
      const lead =
        breaks === 0
          ? `${trimEnd(lines.pop()!)} `
          : (section.spacing?.indent ?? '')
      for (; breaks > 1; breaks--) lines.push('')
      if (!own || breaks === 0)
        own = printTag(section, {gutter, lead, siblings: sections}, printer)
    }

    for (const line of own) lines.push(line)
    previous = section
  }

  return lines
}

/** Takes the spaces off the ends of lines, except where they make a break. */
export function trimLineEnds(lines: string[]): string[] {
  return lines.map((line, index) => {
    const trimmed = trimEnd(line)
    if (trimmed === line || trimmed === '') return trimmed
    const next = lines[index + 1] ?? ''
    const continues = !isBlank(next) && !/^[ \t]*@/.test(next)
    return continues && (line.endsWith('  ') || trimmed.endsWith('\\'))
      ? line
      : trimmed
  })
}
