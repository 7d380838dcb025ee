import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {
  findTags,
  hasTrait,
  is,
  pluginOptions,
  settingsOf,
  symbolNameOf,
  type BlockTag,
  type Declaration,
  type DocComment,
  type Root,
  type Rules,
  type TagTable
} from '../../pipeline/kit.js'
import {isIgnoredFile} from '../../syntax/ignore-directives.js'
import {sourceOf} from '../shared/nodes.js'
import {
  hasMarker,
  internalMarker,
  privateMarker,
  removePrivateRemarks
} from '../shared/private-text.js'

export interface StripDocsOptions {
  /** Remove `@privateRemarks`. Default: false. */
  privateRemarks?: boolean | null | undefined
  /** Remove the documentation of `@internal` items and their members. Default: false. */
  internal?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    stripDocs?: StripDocsOptions
  }
}

const rules: Rules<StripDocsOptions> = {
  privateRemarks: is.boolean,
  internal: is.boolean
}

/** Removes what is not meant for the published documentation. */
export const stripDocs: Plugin<[(StripDocsOptions | null)?], Root> = function (
  given
) {
  const {privateRemarks, internal} = pluginOptions(
    this,
    'stripDocs',
    rules,
    given
  )

  if (!privateRemarks && !internal) return undefined
  this.data().redacts = true
  const markers = [
    ...(privateRemarks ? [privateMarker] : []),
    ...(internal ? [internalMarker] : [])
  ]

  return (root, file) => {
    const table = settingsOf(this).tags
    const hidden = new Set(internal ? findInternal(root, table) : [])
    const redacted = unreadWith(root, markers)
    const emptied = new Set<DocComment>()

    // Verbatim comments too: no licence or pragma is a reason to publish this.
    for (const comment of root.children) {
      let hasLost =
        privateRemarks && removePrivateRemarks(comment, table, root.source.text)
      if (hidden.has(comment) && keepOnlyTypes(root, comment, table, file))
        hasLost = true
      if (!hasLost) continue
      if (comment.children.length === 0) emptied.add(comment)
      const {start, end} = comment.position ?? {}
      if (start) redacted.push([start.offset!, end!.offset!])
    }

    root.children = root.children.filter((comment) => !emptied.has(comment))
    file.data.redacted = [...(file.data.redacted ?? []), ...redacted]
  }
}

/** The comments with a marker that the parser passed over: too long, or in a generated file. */
function unreadWith(root: Root, markers: RegExp[]): Array<[number, number]> {
  const {text} = root.source
  // An ignored file is not parsed, so only its text can show its comments.
  const ranges = isIgnoredFile(text)
    ? Array.from(
        text.matchAll(/\/\*\*[^]*?(?:\*\/|$)/g),
        ({0: comment, index}): [number, number] => [
          index,
          index + comment.length
        ]
      )
    : root.children.flatMap(({children, position}): Array<[number, number]> =>
        position && children.length === 0
          ? [[position.start.offset!, position.end.offset!]]
          : []
      )
  return ranges.filter((range) =>
    markers.some((marker) => marker.test(text.slice(...range)))
  )
}

/** The comments of `@internal` items, and of their members. */
function findInternal(root: Root, table: TagTable): DocComment[] {
  const marked = new Set(
    root.children.filter((comment) =>
      hasMarker(comment, internalMarker, table, root.source.text)
    )
  )
  if (marked.size === 0) return []
  const subjects = subjectsOf(root)
  const hidden = new Set([...marked].map((comment) => subjects.get(comment)))
  const names = new Set([...hidden].map((one) => one && symbolNameOf(one)))
  const isHidden = (declaration: Declaration | undefined): boolean =>
    !!declaration && (hidden.has(declaration) || isHidden(declaration.parent))

  // `A.prototype.b = …` and `@memberof A` stand outside their owner.
  function hasHiddenOwner(comment: DocComment): boolean {
    const subject = subjects.get(comment)
    const owner = findTags(comment).find((tag) =>
      hasTrait(table, tag, 'namesOwner')
    )?.value
    const name = owner
      ? `${owner}.`
      : subject?.kind === 'assignment'
        ? (symbolNameOf(subject) ?? '')
        : ''
    return [...name.matchAll(/[.#~]/g)].some(({index}) =>
      names.has(name.slice(0, index))
    )
  }

  return root.children.filter(
    (comment) =>
      marked.has(comment) ||
      isHidden(subjects.get(comment)) ||
      hasHiddenOwner(comment)
  )
}

/** What each comment is about. Those stacked without a blank line share that. */
function subjectsOf(root: Root): Map<DocComment, Declaration | undefined> {
  const subjects = new Map<DocComment, Declaration | undefined>()
  let below: DocComment | undefined

  for (const comment of root.children.toReversed()) {
    const gap = root.source.text.slice(
      comment.position?.end.offset,
      below?.position?.start.offset
    )
    const isStacked =
      comment.verbatim !== 'legal' && /^[ \t]*\r?\n?[ \t]*$/.test(gap)
    subjects.set(
      comment,
      comment.documents ?? (isStacked ? subjects.get(below!) : undefined)
    )
    below = comment
  }

  return subjects
}

const notice = /copyright|licen[cs]e|©|\(c\)|SPDX-|rights reserved|hereby/i

/** Says whether any text went. `@internal` itself stays, or the item would turn public. */
function keepOnlyTypes(
  root: Root,
  comment: DocComment,
  table: TagTable,
  file: VFile
): boolean {
  const [first] = comment.children
  const before = JSON.stringify(comment.children)
  const isMarked = hasMarker(comment, internalMarker, table, root.source.text)

  if (
    comment.verbatim === 'legal' &&
    first?.type === 'description' &&
    notice.test(sourceOf(root, first))
  ) {
    file.fail(
      'Cannot remove the text of this internal item, since it holds a legal notice. Give the notice a comment of its own',
      {place: comment.position, source: 'recomment', ruleId: 'private-text'}
    )
  }

  const tags = findTags(comment).flatMap(
    (tag) => whatStays(tag, comment, table) ?? []
  )
  if (isMarked && !tags.some((tag) => hasMarker(tag, internalMarker, table)))
    tags.unshift({type: 'blockTag', tag: 'internal', children: []})
  comment.children = tags
  return JSON.stringify(tags) !== before
}

/** A tag without its prose, if a tool needs it. */
function whatStays(
  tag: BlockTag,
  {verbatim}: DocComment,
  table: TagTable
): BlockTag | undefined {
  const known = table.get(tag.tag)
  if (known?.group === 'legal') return tag
  const isPragma = !known && (verbatim === 'pragma' || /^__/.test(tag.tag))
  const isRead =
    tag.typeExpression !== undefined || hasTrait(table, tag, 'compilerReads')
  if (!isPragma && !isRead) return undefined
  // `@jsx h` is nothing without its argument.
  if (isPragma && /^jsx|-environment/.test(tag.tag)) return tag
  const value =
    known?.group === 'import'
      ? /^[^]*?from\s*(['"]).*?\1/.exec(tag.value ?? '')?.[0]
      : undefined
  if (tag.children.length === 0 && tag.value === value) return tag
  return {
    ...tag,
    value,
    unreadable: undefined,
    hyphen: undefined,
    children: [],
    spacing: {}
  }
}
