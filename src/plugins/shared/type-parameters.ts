// Compares the type parameters in a comment with those of its declaration.
import {
  findTags,
  isJavaScript,
  type BlockTag,
  type DocComment,
  type Root,
  type TagTable
} from '../../pipeline/kit.js'
import {sourceOf} from './nodes.js'
import {comments, type Comparison} from './signatures.js'
import {hasNamedType, overloadsAfter, subjectOf} from './subjects.js'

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
  const shape = /^(?:interface|type)$/.test(subject.kind)
    ? sourceOf(root, {type: '', ...subject})
    : subject.signature
  const near = [
    ...[subject.parent ?? [], overloadsAfter(root, subject)]
      .flat()
      .flatMap(({typeParameters = []}) => typeParameters.map(({name}) => name)),
    // `U` in the result `<U>(a: U) => U`, or in a call signature of an interface
    ...(shape.replace(comments, '').match(/[\w$]+/g) ?? [])
  ]
  const written = tags.flatMap((tag) =>
    typeNamesOf(tag).map((name) => ({tag, name}))
  )

  return {
    tags,
    names: own,
    unknown: written.filter(({name}) => ![...own, ...near].includes(name)),
    missing: own.filter((name) => !written.some((one) => one.name === name))
  }
}
