import {LimitError} from '../limits.js'
import {readComment} from '../parse/comment.js'
import type {Original} from '../parse/original.js'
import type {Dialect} from '../settings.js'
import type {TagDefinition} from '../tags.js'
import type {Section} from '../tree.js'
import {meaningOf, sameMeaning} from './compare.js'
import {wholeSectionOf} from './origins.js'

/** How to read a tag back that a plugin gave more than the tag table allows, such as a type on `@see`. */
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
      // A section that was copied from the source is known to read as it did.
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
      const label =
        section.type === 'blockTag' ? `\`@${section.tag}\`` : 'description'
      return `its ${label} would read back differently`
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    return `it ${error.message}`
  }

  return undefined
}
