// Questions about the table of tags, which is `settingsOf(processor).tags`.
import type {Processor} from 'unified'
import {settingsOf} from '../settings.js'
import type {TagDefinition, TagTable, TagTrait} from '../tags.js'
import type {BlockTag} from '../tree.js'

/** `returns` for `return`. An unknown tag keeps its spelling. */
export const preferredSpelling = (table: TagTable, tag: string): string =>
  table.get(tag)?.tag ?? tag

/** Whether a tag has a trait. An unknown tag has none. */
export const hasTrait = (
  table: TagTable,
  {tag}: Pick<BlockTag, 'tag'>,
  trait: TagTrait
): boolean => table.get(tag)?.traits?.includes(trait) ?? false

/** Makes a test for `candidateComments`: whether text may hold a known tag that `isWanted` accepts. */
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
