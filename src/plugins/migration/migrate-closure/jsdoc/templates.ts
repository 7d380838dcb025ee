import {createTag, findTags} from '../../../../pipeline/kit.js'
import {addAfter} from '../context.js'
import type {JsdocMigration} from './context.js'

/** The types in a comment, or in a class and all of its members. */
function typesUnder({comment, root}: JsdocMigration): string {
  const {kind, position} = comment.documents ?? {}
  const body =
    kind === 'class'
      ? root.source.text.slice(position!.start.offset, position!.end.offset)
      : ''
  return (
    findTags(comment)
      .map(({typeExpression}) => typeExpression)
      .join('\n') + body
  )
}

/** Closure lets any type parameter be the key of an `Object`, and `Record` wants that said. */
export function constrainKeys(migration: JsdocMigration): void {
  const templates = findTags(migration.comment, 'template')
  if (templates.length === 0) return
  const keys = new Set<string>(
    typesUnder(migration).match(
      /(?<=\b(?:Record|I?Object\.?)<\s*)[\w$]+(?=\s*,)/g
    )
  )

  for (const tag of templates) {
    const names = tag.name?.split(/\s*,\s*/) ?? []
    if (
      tag.typeExpression !== undefined ||
      !names.some((name) => keys.has(name))
    )
      continue
    if (names.length > 1 && migration.comment.fixedLines) continue
    // A constraint counts for the first name of its tag alone.
    const [first, ...others] = names.map((name) => ({
      name,
      typeExpression: keys.has(name) ? 'PropertyKey' : undefined
    }))
    Object.assign(tag, first)
    addAfter(
      migration,
      tag,
      ...others.map((fields) => createTag('template', fields))
    )
  }
}
