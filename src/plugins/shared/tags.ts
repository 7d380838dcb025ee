import type {Processor} from 'unified'
import {settingsOf, type TagDefinition} from '../../pipeline/kit.js'

export type TagTable = ReturnType<typeof settingsOf>['tags']

/** Options may name a tag with its `@` or without. */
export const withoutAt = (tag: string): string => tag.replace(/^@/, '')

export const preferredSpelling = (table: TagTable, tag: string): string =>
  table.get(tag)?.tag ?? tag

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
