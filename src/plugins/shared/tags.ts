import {
  findTags,
  hasTrait,
  type BlockTag,
  type DocComment,
  type TagTable,
  type TagTrait
} from '../../pipeline/kit.js'

type Tag = Pick<BlockTag, 'tag'>

/** Whether one of a comment's tags has a trait. */
export const hasTagWith = (
  table: TagTable,
  comment: DocComment,
  trait: TagTrait
): boolean => findTags(comment).some((tag) => hasTrait(table, tag, trait))

export const isExample = (table: TagTable, {tag}: Tag): boolean =>
  table.get(tag)?.body === 'example'

/** As `@typedef` and `@overload`: the tags after it are not about the code below. */
export const isDefinition = (table: TagTable, {tag}: Tag): boolean =>
  table.get(tag)?.group === 'definition'

/** A definition with a name, as `@typedef` and `@callback`. */
export const definesType = (table: TagTable, tag: Tag): boolean =>
  isDefinition(table, tag) && Boolean(table.get(tag.tag)!.name)

/** As `@returns`, `@yields` and `@throws`. */
export function isOutcome(table: TagTable, {tag}: Tag): boolean {
  const group = table.get(tag)?.group
  return group === 'result' || group === 'error'
}

/** As `@param` and `@typeParam`. */
export function isTsdocParameter(table: TagTable, {tag}: Tag): boolean {
  const known = table.get(tag)
  return known?.group === 'parameter' && known.tsdoc === 'block'
}
