// Compares the parameters in a comment with those of its declaration.
import {
  findTags,
  isJavaScript,
  outlineOf,
  type BlockTag,
  type Declaration,
  type DocComment,
  type Fix,
  type Parameter,
  type Root,
  type TagTable
} from '../../pipeline/kit.js'
import {sourceOf} from './nodes.js'
import {placeOfName, replacing, soleNearName} from './slips.js'
import {
  hasNamedType,
  isDetached,
  overloadsAfter,
  sharesSignature,
  subjectOf
} from './subjects.js'

export interface Comparison {
  /** The tags of the list. */
  tags: BlockTag[]
  /** The names in the code. */
  names: string[]
  /** The code also has a destructured parameter. */
  hasPattern?: boolean
  /** What tags name and the code lacks. */
  unknown: Array<{tag: BlockTag; name: string}>
  /** What the code has and no tag names. */
  missing: string[]
}

const identifier = /[\p{ID_Continue}$]+/u

export const ownerOf = ({documents}: DocComment): string =>
  documents?.name ? `\`${documents.name}\`` : 'this function'

export const expectedOf = ({names, hasPattern}: Comparison): string =>
  names.length > 0
    ? `expected \`${names.join('` or `')}\``
    : hasPattern
      ? 'and no key that it destructures'
      : 'which has none'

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
    // `b` in `(a /* , b */)`
    ...(signature
      .match(comments)
      ?.join(' ')
      .match(/[\w$]+/g) ?? []),
    ...(curried?.[1]!.match(/[\w$]+/g) ?? []),
    ...overloadsAfter(root, subject)
      .flatMap((overload) => overload.parameters ?? [])
      .flatMap(({name}) => name ?? [])
  ]
}

const readsArguments = /(?<![\w$]|[^.]\.)arguments\b/
export const comments = /\/\/.*|\/\*[^]*?\*\//g
/** `send() {}` only holds the place of a method that is mixed in or overridden. */
const stub =
  /^[^(]*\(\s*\)\s*\{\s*(?:return(?: (?:undefined|null|true|false))?;?\s*)?\};?$/

/** `resize(size) { throw … }` stands for the methods of subclasses, which may take more. */
const onlyThrows = /^[^(]*\([^()]*\)\s*\{\s*throw\b/

/** The parameters, with `...[a, b]` as `a` and `b` if the tags name them so. */
function parametersOf(
  root: Root,
  subject: Declaration,
  tags: BlockTag[]
): Parameter[] {
  const {parameters = []} = subject
  const last = parameters.at(-1)
  if (!last?.rest || last.name) return parameters
  const pattern = outlineOf(root, subject).parameters.at(-1)!.text
  const names = /^\[[\w$,\s]+\]\s*$/.test(pattern)
    ? pattern.match(/[\w$]+/g)
    : null
  if (!names?.some((name) => tags.some((tag) => tag.name === name)))
    return parameters
  return [
    ...parameters.slice(0, -1),
    ...names.map((name) => ({name, optional: false, rest: false}))
  ]
}

/** TypeScript and Babel put `_a` or `_ref` where the author destructured. */
const isCompiledPattern = ({name = ''}: Parameter): boolean =>
  /^_(?:[a-z]|ref\d*)$/.test(name)

/** The parameters that have a doc comment of their own. */
function commentedParameters(root: Root, subject: Declaration): string[] {
  const {parameters} = outlineOf(root, subject)

  return parameters
    .filter(({end}, at) => {
      const from = parameters[at - 1]?.end ?? subject.position.start.offset!
      return root.source.comments.some(
        ([start]) => start >= from && start < end
      )
    })
    .map(({text}) => text)
}

/** An underscore only marks a parameter as unused, and a bundler adds `$1`. */
const plainName = (name: string): string => name.replace(/^_|\$\d+$/g, '')

/** The parameter that a tag is about: `a` for `a.b` and `...a`. */
export const rootNameOf = ({name = ''}: BlockTag): string | undefined =>
  identifier.exec(name)?.[0]

/** The names after a tag that is nearly `@param`, as `@params` is, or `@param-` that hides one on purpose. */
const nearlyListed = (root: Root, comment: DocComment): string[] =>
  Array.from(
    sourceOf(root, comment).matchAll(
      /@par(?!am\s)\S*[ \t]+(?:\{.*?\}[ \t]+)?\[?([\w$]+)/g
    ),
    ([, name]) => name!
  )

/** Whether a function may take arguments that its code does not list. */
function hidesParameters(
  root: Root,
  subject: Declaration,
  path: string | undefined
): boolean {
  const {kind, modifiers, parameters} = subject
  const code = sourceOf(root, {type: '', ...subject}).replace(comments, '')
  if (readsArguments.test(code)) return true
  if (isJavaScript(path))
    return kind !== 'function' && (stub.test(code) || onlyThrows.test(code))
  // A declaration file has `private constructor();` for any list.
  return (
    modifiers.includes('private') &&
    parameters!.length === 0 &&
    !code.includes('{')
  )
}

const options = /(?:opts|options?|config|settings|params|props|args)$/i

/** Whether tags that name no parameter may be the parts of one, such as a rest parameter or `options`. */
function spellsOutOne(
  root: Root,
  subject: Declaration,
  missing: string[],
  others: string[]
): boolean {
  const patterns = outlineOf(root, subject).parameters.map(({text}) => text)
  return (
    subject.parameters!.some(
      ({name = '', rest}) => rest && missing.includes(name)
    ) ||
    patterns.some((text) => text.startsWith('{') && text.includes('...')) ||
    (missing.length === 1 &&
      options.test(missing[0]!) &&
      !others.some((name) => options.test(name)))
  )
}

/** A `@param` that is indented below another tag is about a callback or a returned function. */
function ownParamTags(comment: DocComment): BlockTag[] {
  const depthOf = ({spacing, position}: BlockTag): number =>
    spacing?.linesBefore === 0 ? 0 : (position?.start.column ?? 0)
  const [first] = findTags(comment)
  return findTags(comment, 'param').filter(
    (tag) =>
      depthOf(tag) < (first!.position?.start.column ?? 0) + 2 ||
      tag.name?.includes('.')
  )
}

/** JSDoc writes overloads as comments in a row, each with the parameters of one way to call. */
function isOneOfOverloads({source}: Root, {position}: DocComment): boolean {
  const start = position?.start.offset ?? 0
  const to = source.text.lastIndexOf('*/', start) + '*/'.length
  // Most comments follow code, and need no search through the file's comments.
  if (!/^[ \t]*\r?\n?[ \t]*$/.test(source.text.slice(to, start))) return false
  const range = source.comments.find(([, end]) => end === to)
  const above = range ? source.text.slice(...range) : ''
  return above.includes('@param') && !/@(?:callback|typedef)\b/.test(above)
}

export function compareParameters(
  root: Root,
  comment: DocComment,
  table: TagTable,
  path: string | undefined
): Comparison | undefined {
  const tags = ownParamTags(comment)
  const subject = tags.length > 0 ? subjectOf(table, comment) : undefined
  if (!subject?.parameters || hasNamedType(root, comment, subject))
    return undefined
  if (isOneOfOverloads(root, comment)) return undefined
  const parameters = parametersOf(root, subject, tags)
  if (isJavaScript(path) && parameters.some(isCompiledPattern)) return undefined
  // The rest parameter of an implementation stands for those of its overloads.
  if (subject.implementation && parameters.at(-1)?.rest) return undefined
  const names = parameters.flatMap(({name}) => name ?? [])
  const written = new Map<string, BlockTag>()

  for (const tag of tags) {
    const name = rootNameOf(tag)
    if (name && name !== 'this' && !written.has(name)) written.set(name, tag)
  }

  const isWritten = (name: string): boolean =>
    written.has(name) || written.has(plainName(name))
  const untagged = names.filter((name) => !isWritten(name))
  const commented =
    untagged.length > 0
      ? [...commentedParameters(root, subject), ...nearlyListed(root, comment)]
      : []
  const missing = untagged.filter((name) => !commented.includes(name))
  // The comment may be about code that is gone, or that another tool writes.
  if (untagged.length === names.length && isDetached(root, comment))
    return undefined
  const others = [...written]
    .filter(([name]) => !names.includes(name))
    .filter(([name]) => !names.map(plainName).includes(name))
    .map(([name, tag]) => ({tag, name}))
  const order = [...written.keys()]
  const takesMore =
    others.length > 0 &&
    (hidesParameters(root, subject, path) ||
      spellsOutOne(
        root,
        subject,
        missing,
        others.map(({name}) => name)
      ) ||
      // A method need not declare the last arguments that it is given.
      (missing.length === 0 &&
        others.every(({name}) => order.indexOf(name) >= names.length) &&
        sharesSignature(comment, subject)))
  const elsewhere = new Set(others.length > 0 ? namesNear(root, subject) : [])
  const strangers = others.filter(
    ({name}) => !takesMore && !elsewhere.has(name)
  )
  const fitOf = ({name}: {name: string}): number => {
    const own = parameters[order.indexOf(name)]
    const hasMembers = tags.some((tag) => tag.name?.startsWith(`${name}.`))
    return 2 * Number(hasMembers) + Number(own !== undefined && !own.name)
  }
  // A destructured parameter takes any name: at best one with members, or the one in its place.
  const taken = strangers
    .toSorted((a, b) => fitOf(b) - fitOf(a))
    .slice(0, parameters.length - names.length)
  const unknown = strangers
    .filter((one) => !taken.includes(one))
    .filter(
      ({tag}) => missing.length > 0 || !tag.typeExpression?.startsWith('...')
    )
  const isSpeltOut = others.some(({name}) => takesMore || elsewhere.has(name))
  const isPositional = tags.some(({name}) => !identifier.test(name ?? ''))

  return {
    tags,
    names,
    hasPattern: parameters.length > names.length,
    unknown,
    missing: isPositional || isSpeltOut ? [] : missing
  }
}

/** The fix for a name that is one slip from the only one that the list lacks. */
export function renaming(
  root: Root,
  {missing}: Comparison,
  tag: BlockTag,
  name: string
): Fix | undefined {
  const {typeExpression} = tag
  // The name may be in the type too, or start more tags than this one.
  if (typeExpression?.includes(name) || tag.name !== name) return undefined
  const place = placeOfName(root, tag, name, `@${tag.tag}`.length)
  return replacing(place, soleNearName(name, missing))
}

/** Whether a type is one object literal that spells out all its keys. */
function isPlainObjectType(type: string): boolean {
  let top = type.replace(comments, '').trim().slice(1, -1)
  while (/\{[^{}]*\}/.test(top)) top = top.replace(/\{[^{}]*\}/g, '')
  return (
    /^\{[^]*\}$/.test(type) &&
    top.includes(':') &&
    !/[{}]|\[[^\]]|\.{3}/.test(top)
  )
}

/** Tags such as `@param a.c`, where the code has `a: {b: B}`. */
export function strayMembers(
  root: Root,
  {documents}: DocComment,
  {tags}: Comparison
): Array<{tag: BlockTag; owner: string; name: string}> {
  return tags.flatMap((tag) => {
    const [, owner, name] = /^([\w$]+)\.([\w$]+)/.exec(tag.name ?? '') ?? []
    if (!owner || !name) return []
    const type = documents?.parameters?.find(
      (one) => one.name === owner
    )?.typeExpression
    const isStray =
      type &&
      isPlainObjectType(type) &&
      !type.match(/[\w$]+/g)?.includes(name) &&
      overloadsAfter(root, documents!).length === 0
    return isStray ? {tag, owner, name} : []
  })
}
