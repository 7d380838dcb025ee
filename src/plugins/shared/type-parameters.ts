// Compares the type parameters in a comment with those of its declaration.
import {
  findTags,
  isJavaScript,
  usageOf,
  type BlockTag,
  type DocComment,
  type Root,
  type TagTable
} from '../../pipeline/kit.js'
import type {Comparison} from './signatures.js'
import {hasNamedType, overloadsOf, subjectOf} from './subjects.js'

/** The names in `@template T, const U`. */
const typeNamesOf = ({name = ''}: BlockTag): string[] =>
  name
    .replace(/=.*/, '')
    .replace(/\b(?:const|in|out)\b/g, '')
    .split(',')
    .flatMap((part) => /[\p{ID_Continue}$]+/u.exec(part) ?? [])

export function compareTypeParameters(
  root: Root,
  comment: DocComment,
  table: TagTable,
  path: string | undefined
): Comparison | undefined {
  // In JavaScript, the tags themselves declare the type parameters.
  const tags =
    isJavaScript(path) || /\.(?:vue|svelte)$/.test(path ?? '')
      ? []
      : findTags(comment, 'typeParam', 'template')
  const subject = tags.length > 0 ? subjectOf(table, comment) : undefined
  if (!subject || tags.some((tag) => typeNamesOf(tag).length === 0))
    return undefined
  const own = subject.typeParameters?.map(({name}) => name) ?? []
  // A variable may get its type parameters from a type that is declared elsewhere.
  const isPlain = /^(?:class|interface|type)$/.test(subject.kind)
  if (own.length === 0 && !isPlain && !subject.parameters) return undefined
  if (hasNamedType(root, comment, subject)) return undefined
  const written = tags.flatMap((tag) =>
    typeNamesOf(tag).map((name) => ({tag, name}))
  )
  const strangers = written.filter(
    ({name}) => !own.includes(name) && !own.includes(`_${name}`)
  )
  // `U` may belong to the class, to an overload, or to the result `<U>(a: U) => U`.
  const isElsewhere = (name: string): boolean =>
    [subject.parent ?? [], overloadsOf(root, subject)]
      .flat()
      .some((one) => one.typeParameters?.some((each) => each.name === name)) ||
    usageOf(root, subject).innerNames.has(name)
  const unknown = strangers.filter(({name}) => !isElsewhere(name))
  const isInner = subject.kind === 'type' && subject.parameters !== undefined
  // One with a default is often left out on purpose.
  const missing = (subject.typeParameters ?? [])
    .filter((one) => unknown.length > 0 || (!one.default && !isInner))
    .map(({name}) => name)
    .filter((name) => !written.some((one) => one.name === name))

  return {
    tags,
    names: own,
    unknown,
    missing: unknown.length < strangers.length ? [] : missing
  }
}
