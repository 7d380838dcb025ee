// What becomes of each block tag that TypeDoc does not know, or would misread.
import type {PhrasingContent} from 'mdast'
import {
  appendDescription,
  createTag,
  findTags,
  hasTrait,
  insertTag,
  parseBody,
  removeTags,
  type BlockTag,
  type BodyContent
} from '../../../pipeline/kit.js'
import {bodyOf, inlineCode, prefixBody, text} from '../../shared/nodes.js'
import {definesType} from '../../shared/tags.js'
import {inheritsText, type Context} from './context.js'
import {inlineTags, isTagName, modifierTags} from './known-tags.js'
import {linkOrCode, linkSee} from './links.js'
import {label} from './prose.js'

/** TypeDoc's own tags for those of JSDoc and Closure. */
const equivalents = new Map([
  ['final', 'sealed'],
  ['file', 'packageDocumentation'],
  ['fileoverview', 'packageDocumentation'],
  ['overview', 'packageDocumentation'],
  ['constructor', 'class'],
  ['link', 'see'],
  ['linkcode', 'see'],
  ['linkplain', 'see']
])

/** Where the name of a tag makes a poor label. */
const labels = new Map([
  ['todo', 'To do'],
  ['memberof', 'Member of'],
  ['const', 'Constant'],
  ['func', 'Function'],
  ['var', 'Member']
])

/** Their text starts with the name of something that may have a page. */
const namesSymbol =
  /^(?:implements|fires|emits|listens|mixes|requires|memberof|borrows)$/i

/** The compiler that TypeDoc runs acts on these. */
const isDirective = (name: string): boolean => /^(?:ts-|jsx)/.test(name)

export function convertTags(context: Context): void {
  const {comment, known, table} = context
  const canMove = !inheritsText(context)
  const moved: BodyContent[] = []
  const described: BodyContent[] = []

  for (const tag of findTags(comment)) {
    if (!isTagName(tag.tag) || isDirective(tag.tag)) continue
    const isAboutFile = hasTrait(table, tag, 'aboutFile')
    if (!known.has(tag.tag)) respell(tag, context)
    if (tag.tag === 'see') linkSee(tag, context)
    if (repeatsName(tag, context)) tag.value = undefined
    const isModifier = modifierTags.has(tag.tag)
    if (known.has(tag.tag) && !isModifier) continue
    const body = bodyOf(tag)

    if (isModifier) {
      // The text of these is that of a type or a signature that they declare.
      if (body.length === 0 || /^(?:enum|overload)$/.test(tag.tag)) continue
      if (!canMove) continue
      if (isAboutFile) described.push(...body)
      else moved.push(...labelled({...tag, typeExpression: undefined}, context))
      Object.assign(tag, {value: undefined, children: []})
    } else if (body.length === 0 && tellsNothing(tag, context)) {
      removeTags(comment, (other) => other === tag)
    } else if (canMove) {
      if (hasTrait(table, tag, 'describes') || tag.tag === 'desc')
        described.push(...body)
      else moved.push(...labelled(tag, context))
      removeTags(comment, (other) => other === tag)
    }
  }

  addText(context, [...described, ...moved])
  joinRemarks(context)
  splitTemplates(context)
}

/** Adds to the text that TypeDoc shows, which for a `@typedef` is that of the tag if it has any. */
export function addText({comment, table}: Context, nodes: BodyContent[]): void {
  const definition = findTags(comment).find((tag) => definesType(table, tag))
  if (definition?.children.length) definition.children.push(...nodes)
  else appendDescription(comment, nodes)
}

function respell(tag: BlockTag, {known, comment}: Context): void {
  const lower = tag.tag.toLowerCase()
  const level = lower === 'access' ? tag.value?.trim() : undefined

  if (level && /^(?:private|protected|public)$/.test(level)) {
    // TypeScript allows no such tag on `#name`, which says it already.
    if (comment.documents?.name?.startsWith('#')) return
    Object.assign(tag, {tag: level, value: undefined})
    return
  }

  if (lower === 'constructor' && comment.documents?.kind === 'constructor')
    return
  const name =
    equivalents.get(lower) ??
    [...known].find((other) => other.toLowerCase() === lower)
  if (!name) return
  // A file has one comment, and `@module` marks it too.
  const isMarked =
    name === 'packageDocumentation' &&
    findTags(comment, 'module', name).length > 0
  tag.tag = isMarked ? 'description' : name

  if (inlineTags.has(lower) && name === 'see')
    Object.assign(tag, {children: bodyOf(tag), value: undefined})
}

/** As `@function add` above `function add`, or `@memberof Van` in `class Van`. */
function repeatsName(tag: BlockTag, {comment, table}: Context): boolean {
  const {documents} = comment
  const name = hasTrait(table, tag, 'namesOwner')
    ? documents?.parent?.name
    : hasTrait(table, tag, 'namesSubject')
      ? documents?.name
      : undefined
  return (
    Boolean(name) && tag.value?.trim().replace(/#$|\.prototype$/, '') === name
  )
}

/** Whether a tag with no text only instructs a tool, or says what the signature shows. */
const tellsNothing = (tag: BlockTag, {table}: Context): boolean =>
  hasTrait(table, tag, 'instructsTool') ||
  (!tag.typeExpression &&
    !tag.name &&
    (hasTrait(table, tag, 'unlisted') ||
      hasTrait(table, tag, 'describes') ||
      hasTrait(table, tag, 'namesSubject')))

/** `@fires Van#open when it opens` as `**Fires:** {@link Van#open} when it opens`. */
function labelled(tag: BlockTag, context: Context): BodyContent[] {
  const words = tag.tag.replace(/(?<=[a-z])(?=[A-Z])|-/g, ' ').toLowerCase()
  const title =
    labels.get(tag.tag.toLowerCase()) ??
    words[0]!.toUpperCase() + words.slice(1)
  const head: PhrasingContent[] = []
  let body = bodyOf(tag)

  if (tag.typeExpression) head.push(linkOrCode(tag.typeExpression, context))
  else if (namesSymbol.test(tag.tag)) {
    const [, name, rest = ''] =
      /^([^\s{`[]\S*)([^]*)/.exec(tag.value ?? '') ?? []

    if (name) {
      head.push(linkOrCode(name, context))
      body = parseBody(rest.trim())
    }
  }

  if (tag.name) head.push(inlineCode(tag.name))
  const isBare = head.length === 0 && body.length === 0
  prefixBody(
    body,
    label(isBare ? title : `${title}:`),
    ...head.flatMap((node) => [text(' '), node])
  )
  return body
}

/** TypeDoc shows only the first `@remarks`. */
function joinRemarks({comment}: Context): void {
  const [first, ...others] = findTags(comment, 'remarks')
  first?.children.push(...others.flatMap(({children}) => children))
  removeTags(comment, (tag) => others.includes(tag))
}

/** TypeDoc drops the text of `@template K, V text`, so each name gets a tag of its own. */
function splitTemplates({comment}: Context): void {
  for (const tag of findTags(comment, 'template')) {
    if (tag.children.length === 0) continue
    if (!/^[\w$]+(?:\s*,\s*[\w$]+)+$/.test(tag.name ?? '')) continue
    const [first, ...others] = tag.name!.split(/\s*,\s*/)
    tag.name = first

    for (const name of others.reverse()) {
      const children = structuredClone(tag.children)
      insertTag(comment, createTag(tag.tag, {name, children}), {after: tag})
    }
  }
}
