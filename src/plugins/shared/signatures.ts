// Compares the lists in a comment with those of its declaration.
import {
  findTags,
  isJavaScript,
  type BlockTag,
  type Declaration,
  type DocComment,
  type Root,
  type TagTable
} from '../../pipeline/kit.js'
import {sourceOf} from './nodes.js'
import {hasTagWith, isDefinition} from './tags.js'

export interface Comparison {
  /** The tags of the list. */
  tags: BlockTag[]
  /** The names in the code. */
  names: string[]
  /** What tags name and the code lacks. */
  unknown: Array<{tag: BlockTag; name: string}>
  /** What the code has and no tag names. */
  missing: string[]
}

const identifier = /[\p{ID_Continue}$]+/u

export const ownerOf = ({documents}: DocComment): string =>
  documents?.name ? `\`${documents.name}\`` : 'this function'

export const expectedOf = ({names}: Comparison): string =>
  names.length > 0 ? `expected \`${names.join('` or `')}\`` : 'which has none'

/** The lists of a callback, an overload or an event are not the declaration's. */
function subjectOf(
  table: TagTable,
  comment: DocComment
): Declaration | undefined {
  const isAboutOther =
    hasTagWith(table, comment, 'aboutFile') ||
    findTags(comment).some((tag) => isDefinition(table, tag)) ||
    findTags(comment, 'event').length > 0
  if (isAboutOther) return undefined
  const subject = comment.documents ?? undefined
  // `@name` tells JSDoc to ignore the code below.
  const named = findTags(comment, 'name')[0]
    ?.value?.match(/[\w$]+/g)
    ?.at(-1)
  return !named || subject?.name?.endsWith(named) ? subject : undefined
}

/** The signatures right below one, which have no comment and so share its own. */
function overloadsAfter(root: Root, subject: Declaration): Declaration[] {
  const {declarations, children} = root
  const overloads: Declaration[] = []

  for (
    let at = declarations.indexOf(subject) + 1;
    at < declarations.length;
    at++
  ) {
    const next = declarations[at]!
    if (
      next.position.start.offset! <
      (overloads.at(-1) ?? subject).position.end.offset!
    )
      continue
    if (next.name !== subject.name || next.parent !== subject.parent) break
    if (children.some(({documents}) => documents === next)) break
    overloads.push(next)
  }

  return overloads
}

/** The names that a tag may give in place of a parameter's own. */
function namesNear(root: Root, subject: Declaration): string[] {
  const {signature, parameters = []} = subject
  const [, after = ''] = sourceOf(root, {type: '', ...subject}).split(signature)
  const hasPattern = parameters.some(({name}) => name === undefined)
  // `(a) => (b) => …`
  const curried = /^\s*=>\s*(?:async\s*)?((?:[<(].*|[\w$]+\s*))=>/.exec(after)

  return [
    // `b` in `(options: {b: B})`, and in the result `(b: B) => C`
    ...(signature.match(hasPattern ? /[\w$]+/g : /[\w$]+(?=\??:)/g) ?? []),
    ...(curried?.[1]!.match(/[\w$]+/g) ?? []),
    ...overloadsAfter(root, subject)
      .flatMap((overload) => overload.parameters ?? [])
      .flatMap(({name}) => name ?? [])
  ]
}

const readsArguments = /(?<![\w$]|[^.]\.)arguments\b/
const comments = /\/\/.*|\/\*[^]*?\*\//g
/** `send() {}` only holds the place of a method that is mixed in or overridden. */
const stub = /^[^(]*\(\)\s*\{\s*(?:throw\b[^]*)?\};?$/

export function compareParameters(
  root: Root,
  comment: DocComment,
  table: TagTable,
  path: string | undefined
): Comparison | undefined {
  const tags = findTags(comment, 'param')
  const subject = tags.length > 0 ? subjectOf(table, comment) : undefined
  const parameters = subject?.parameters
  if (!subject || !parameters) return undefined
  // The rest parameter of an implementation stands for those of its overloads.
  if (subject.implementation && parameters.at(-1)?.rest) return undefined
  const names = parameters.flatMap(({name}) => name ?? [])
  const written = new Map<string, BlockTag>()

  for (const tag of tags) {
    const name = identifier.exec(tag.name ?? '')?.[0]
    if (name && name !== 'this' && !written.has(name)) written.set(name, tag)
  }

  // An underscore only marks a parameter as unused.
  const isWritten = (name: string): boolean =>
    written.has(name) || written.has(name.replace(/^_/, ''))
  const missing = names.filter((name) => !isWritten(name))
  const others = [...written]
    .filter(([name]) => !names.includes(name))
    .filter(([name]) => !names.includes(`_${name}`))
    .map(([name, tag]) => ({tag, name}))
  const code =
    others.length > 0
      ? sourceOf(root, {type: '', ...subject}).replace(comments, '')
      : ''
  const rest = parameters.find(({rest}) => rest)?.name
  const mayBeStub = isJavaScript(path) && subject.kind !== 'function'
  // Tags may spell out what `arguments` or a rest parameter holds.
  const takesMore =
    readsArguments.test(code) ||
    (mayBeStub && stub.test(code)) ||
    missing.includes(rest ?? '')
  const elsewhere = new Set(others.length > 0 ? namesNear(root, subject) : [])
  const unknown = others
    .filter(({name}) => !takesMore && !elsewhere.has(name))
    // A destructured parameter takes any name.
    .slice(parameters.length - names.length)
    .filter(
      ({tag}) => missing.length > 0 || !tag.typeExpression?.startsWith('...')
    )
  const isSpeltOut = others.some(({name}) => takesMore || elsewhere.has(name))
  const isPositional = tags.some(({name}) => !identifier.test(name ?? ''))

  return {
    tags,
    names,
    unknown,
    missing: isPositional || isSpeltOut ? [] : missing
  }
}

export function compareTypeParameters(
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
  if (!subject) return undefined
  const own = subject.typeParameters?.map(({name}) => name) ?? []
  // A variable may get its type parameters from a type that is declared elsewhere.
  const isPlain = /^(?:class|interface|type)$/.test(subject.kind)
  if (own.length === 0 && !isPlain && !subject.parameters) return undefined
  const outer = subject.parent?.typeParameters?.map(({name}) => name) ?? []
  const written = tags.flatMap((tag) =>
    (tag.name ?? '')
      .replace(/=.*/, '')
      .split(',')
      .flatMap((part) => identifier.exec(part) ?? [])
      .map((name) => ({tag, name}))
  )

  return {
    tags,
    names: own,
    unknown: written.filter(({name}) => ![...own, ...outer].includes(name)),
    missing: own.filter((name) => !written.some((one) => one.name === name))
  }
}
