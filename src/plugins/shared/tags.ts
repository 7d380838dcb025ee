import type {Processor} from 'unified'
import {
  findTags,
  settingsOf,
  type BlockTag,
  type DocComment,
  type TagDefinition,
  type TagTrait
} from '../../pipeline/kit.js'

export type TagTable = ReturnType<typeof settingsOf>['tags']

/** Options may name a tag with its `@` or without. */
export const withoutAt = (tag: string): string => tag.replace(/^@/, '')

export const preferredSpelling = (table: TagTable, tag: string): string =>
  table.get(tag)?.tag ?? tag

type Tag = Pick<BlockTag, 'tag'>

export const hasTrait = (
  table: TagTable,
  {tag}: Tag,
  trait: TagTrait
): boolean => table.get(tag)?.traits?.includes(trait) ?? false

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

/** Makes the test of whether text may hold one of the known tags that `isWanted`. */
export function createTagTest(
  processor: Pick<Processor, 'data'>,
  isWanted: (tag: string, definition: TagDefinition) => boolean
): (text: string) => boolean {
  // The table is not final until a file is processed.
  let pattern: RegExp | undefined

  function build(): RegExp {
    const names = [...settingsOf(processor).tags]
      .filter(([tag, definition]) => isWanted(tag, definition))
      .map(([tag]) => tag.replace(/\W/g, '\\W'))
    return new RegExp(`@(?:${names.join('|')})(?![\\w$-])`)
  }

  return (text) => (pattern ??= build()).test(text)
}
