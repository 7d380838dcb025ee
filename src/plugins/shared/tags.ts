import type {settingsOf} from '../../pipeline/kit.js'

export type TagTable = ReturnType<typeof settingsOf>['tags']

/** Options may name a tag with its `@` or without. */
export const withoutAt = (tag: string): string => tag.replace(/^@/, '')

export const preferredSpelling = (table: TagTable, tag: string): string =>
  table.get(tag)?.tag ?? tag
