import {LimitError} from '../limits.js'
import {readComment, readSections} from '../parse/comment.js'
import {asLines} from '../parse/lines.js'
import type {Original} from '../parse/original.js'
import type {Dialect} from '../settings.js'
import type {TagDefinition} from '../tags.js'
import type {AnyNode, Section} from '../tree.js'
import {meaningOf, sameMeaning} from './compare.js'
import {wholeSectionOf} from './origins.js'

/** A plugin may give a tag parts that the table does not know it to have. */
function shapeOf(
  section: Section | undefined,
  dialect: Dialect
): TagDefinition | undefined {
  if (section?.type !== 'blockTag' || section.unreadable) return
  const known = dialect.tags.get(section.tag)
  const type = section.typeExpression !== undefined
  const name = section.name !== undefined
  // `@type string` is read as a value anyway, and may have a tag after it.
  if (section.value && known?.bareType && !type && !name) return

  if (section.value && !section.hyphen && known?.body !== 'literal') {
    return {body: 'literal', type, name: name && (known?.name ?? true)}
  }

  const isLiteral =
    !known || known.body === 'literal' || known.body === 'example'
  if (isLiteral && section.children.length > 0) {
    return section.hyphen ? {type, name} : {type, name, body: 'section'}
  }

  if ((type && !known?.type) || (name && !known?.name))
    return {...known, type, name}
  return undefined
}

const hasText = ({children: [first]}: Section): boolean =>
  first?.type === 'paragraph' &&
  first.children.some((node) => node.type !== 'text' || node.value !== '')

const origin = {line: 1, column: 1, offset: 0}

/** Such a line may open a block or a part of a tag's head, or such an end make a break. */
const doubtfulBreak = /\n *[^A-Za-z`("' ]|\\\n/
/** Below a tag, a line that is deeper than the next may be code. */
const unevenHang = /\n( *)[^ ].*\n(?!\1[^ ])/
const lineBreak = /\n */g

const isWords = ({type}: AnyNode): boolean =>
  type === 'text' || type === 'inlineCode' || type === 'inlineTag'

/**
 * Whether new text surely reads as the old text of a section did, so that it
 * need not be read back: it is the same words, broken where that means nothing.
 */
export function isOnlyRewrapped(
  {children}: Section,
  before: string,
  after: string
): boolean {
  if (before === after) return true
  const paragraph = children[0]
  if (children.length > 1 || paragraph?.type !== 'paragraph') return false
  const first = paragraph.children[0]!

  return (
    // Alone on a line, `[a]: b` and `<a>` would be blocks.
    (first.type !== 'text' || /^[A-Za-z]/.test(first.value)) &&
    paragraph.children.every(isWords) &&
    !doubtfulBreak.test(before) &&
    !doubtfulBreak.test(after) &&
    !unevenHang.test(after) &&
    before.replace(lineBreak, ' ') === after.replace(lineBreak, ' ')
  )
}

/** Whether the printed lines of one section stand for it. */
export function readsBackAs(
  lines: string[],
  section: Section,
  dialect: Dialect
): boolean {
  const {sections} = readSections(asLines(lines), dialect, {
    shapeOf: () => shapeOf(section, dialect)
  })
  return sections.length === 1 && sameMeaning(section, sections[0]!)
}

/** Why a printed comment cannot stand for its sections, if it cannot. */
export function findFault(
  text: string,
  sections: Section[],
  original: Original | undefined,
  dialect: Dialect
): string | undefined {
  if (text.indexOf('*/', 2) !== text.length - 2) return 'it would contain `*/`'
  const expected = sections.filter(
    (section) =>
      section.type === 'blockTag' || hasText(section) || meaningOf([section])
  )

  try {
    const actual = readComment(text, origin, dialect, {
      shapeOf: (index) => shapeOf(expected[index], dialect),
      // Lines that were read before need not be read again.
      recognize(index, lines) {
        const section = expected[index]
        if (!original || !section || shapeOf(section, dialect)) return undefined
        const old = wholeSectionOf(section, original)
        const isSame =
          old?.lines.length === lines.length &&
          lines.every(({text}, row) => text === old.lines[row]!.text)
        return isSame ? old.section : undefined
      }
    })
    const count = Math.max(expected.length, actual.sections.length)

    for (let index = 0; index < count; index++) {
      const [wanted, got] = [expected[index], actual.sections[index]]
      if (wanted && got && sameMeaning(wanted, got)) continue
      const section = (wanted ?? got)!
      const part =
        section.type === 'blockTag' ? `\`@${section.tag}\`` : 'description'
      return `its ${part} would read back differently`
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    return `it ${error.message}`
  }

  return undefined
}
