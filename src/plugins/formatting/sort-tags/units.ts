// Which tags belong together, so that sorting does not part them.
import {
  hasTrait,
  preferredSpelling,
  type BlockTag,
  type DocComment,
  type TagTable
} from '../../../pipeline/kit.js'

/** Tags that move as one. */
export type Unit = BlockTag[]

/**
 * Whether a `@param` or a `@property` describes an event, or what a foreign tag
 * names, such as `@slot header`. Only its place says so.
 */
export function describesOtherTag(
  comment: DocComment,
  tags: BlockTag[],
  table: TagTable
): boolean {
  const isInSignature = ({name = ''}: BlockTag): boolean =>
    comment.documents?.parameters?.some(
      (parameter) => parameter.name === /[\w$]+/.exec(name)?.[0]
    ) ?? false
  let isInEvent = false
  let followsOwner = false

  for (const tag of tags) {
    const known = table.get(tag.tag)
    const kind = preferredSpelling(table, tag.tag)

    if (known?.group === 'parameter' && known.name === true) {
      if (isInEvent || (followsOwner && !isInSignature(tag))) return true
      followsOwner = false
    } else if (kind !== 'type') {
      isInEvent ||= kind === 'event'
      // A bare tag, such as `@chainable`, names nothing.
      followsOwner =
        Boolean(tag.value) && (!known || hasTrait(table, tag, 'firesEvent'))
    }
  }

  return false
}

export const hasDefinition = (tags: BlockTag[], table: TagTable): boolean =>
  tags.some((tag) => isDefinition(table, tag))

/** The lines of an example that only look like tags stay with it. */
const isStray = (tag: BlockTag, unit: Unit, table: TagTable): boolean =>
  isExample(table, unit[0]!) &&
  !table.has(tag.tag) &&
  (/\n|[{;]$/.test(tag.value ?? '') || unit.length > 1)

/** As `options.size`, but not `...rest`. */
const isDotted = ({name = ''}: BlockTag): boolean => name.indexOf('.') > 0

/** Groups tags into units. Gives nothing if an unrelated tag splits a group, since moving it would join the halves. */
export function unitsOf(tags: BlockTag[], table: TagTable): Unit[] | undefined {
  const units: Unit[] = []
  const defines = hasDefinition(tags, table)
  const isParam = ({tag}: BlockTag): boolean =>
    preferredSpelling(table, tag) === 'param'
  const isTemplate = ({tag}: BlockTag): boolean =>
    preferredSpelling(table, tag) === 'template'

  for (const tag of tags) {
    const last = units.at(-1)
    const inDefinition = defines && last && hasDefinition(last, table)

    if (
      defines &&
      (isDefinition(table, tag) || isTemplate(tag)) &&
      last?.every(isTemplate)
    ) {
      last.push(tag)
    } else if (
      defines &&
      hasTrait(table, tag, 'partOfDefinition') &&
      (inDefinition || !isTemplate(tag))
    ) {
      if (!inDefinition) return undefined
      last.push(tag)
    } else if (isParam(tag) && isDotted(tag)) {
      if (!last || !isParam(last[0]!)) return undefined
      last.push(tag)
    } else if (last && isStray(tag, last, table)) {
      last.push(tag)
    } else {
      units.push([tag])
    }
  }

  const isLoneTemplate = (unit: Unit): boolean =>
    isTemplate(unit[0]!) && !hasDefinition(unit, table)
  return defines && units.some(isLoneTemplate) ? undefined : units
}

/** As `@typedef` and `@overload`: the tags after it are not about the code below. */
export const isDefinition = (table: TagTable, {tag}: BlockTag): boolean =>
  table.get(tag)?.group === 'definition'

export const isExample = (table: TagTable, {tag}: BlockTag): boolean =>
  table.get(tag)?.body === 'example'
