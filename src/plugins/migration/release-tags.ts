import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {
  createComment,
  createTag,
  editableComments,
  findTags,
  insertTag,
  is,
  pluginOptions,
  removeTags,
  walk,
  type BlockTag,
  type Declaration,
  type DocComment,
  type Root,
  type Rules
} from '../../pipeline/kit.js'
import {sourceOf, valueOf} from '../shared/nodes.js'
import {createReporter} from '../shared/report.js'
import {withoutAt} from '../shared/tags.js'

export interface ReleaseTagsOptions {
  /** The tag to insert, or `false` for none. Default: `@internal`. */
  defaultTag?: string | false | null
  /** Which of a repeated tag stays, or `false` for all. Default: `keep-first`. */
  dedupe?: 'keep-first' | 'keep-last' | false | null
  /** Tag only what other modules can reach. Default: true. */
  onlyExported?: boolean | null
  /** Leave members to inherit from their parent. Default: true. */
  inherit?: boolean | null
  /** Give an undocumented export a comment with the tag. Default: false. */
  undocumented?: boolean | null
}

declare module 'unified' {
  interface Settings {
    releaseTags?: ReleaseTagsOptions
  }
}

const rules: Rules<ReleaseTagsOptions> = {
  defaultTag: {
    expected: 'a tag such as "@public", or false',
    accepts: (value) =>
      value === false ||
      (typeof value === 'string' && /^@?[A-Za-z]\w*$/.test(value))
  },
  dedupe: is.oneOf('keep-first', 'keep-last', false),
  onlyExported: is.boolean,
  inherit: is.boolean,
  undocumented: is.boolean
}

/** API Extractor does not count `@experimental`, but it is not repeated either. */
const release = /^(?:public|beta|alpha|internal)$/
const unrepeated = /^(?:public|beta|alpha|internal|experimental)$/

/** Gives exported API a release tag, as API Extractor wants, and removes repeats. */
export const releaseTags: Plugin<[(ReleaseTagsOptions | null)?], Root> =
  function (given) {
    const options = pluginOptions(this, 'releaseTags', rules, given)
    const {defaultTag = '@internal', dedupe = 'keep-first'} = options

    return function (root, file) {
      for (const comment of editableComments(root)) {
        if (dedupe) removeRepeats(comment, dedupe)
        const tags = [...releaseTagsOf(root, comment)]
        if (tags.length < 2) continue
        file.message(
          `Found the release tags \`@${tags.join('` and `@')}\`, expected one`,
          {
            place: comment.position,
            source: 'recomment',
            ruleId: 'conflicting-release-tags'
          }
        )
      }

      if (defaultTag) insertDefaults(root, file, withoutAt(defaultTag), options)
    }
  }

function removeRepeats(
  comment: DocComment,
  strategy: 'keep-first' | 'keep-last'
): void {
  const tags = findTags(comment).filter(
    ({tag, typeExpression, value}) =>
      unrepeated.test(tag.toLowerCase()) && !typeExpression && !value
  )
  const kept = new Map<string, BlockTag>()
  const repeats = new Set<BlockTag>()

  for (const tag of strategy === 'keep-first' ? tags : tags.toReversed()) {
    const other = kept.get(tag.tag.toLowerCase())

    if (other) {
      other.children.push(...tag.children)
      repeats.add(tag)
    } else {
      kept.set(tag.tag.toLowerCase(), tag)
    }
  }

  if (repeats.size > 0) removeTags(comment, (tag) => repeats.has(tag))
}

/** The release tags of a comment, those in the middle of a sentence included. */
function releaseTagsOf(root: Root, comment: DocComment): Set<string> {
  const found = new Set<string>()

  walk(comment, (node) => {
    const tag =
      node.type === 'blockTag' ? (node as BlockTag).tag.toLowerCase() : ''
    if (release.test(tag)) found.add(tag)
    const isText =
      node.type === 'text'
        ? !node.data?.escape?.includes('@')
        : tag !== '' && tag !== 'example'
    if (!isText || !valueOf(node).includes('@')) return
    // Only the source shows whether an `@` is escaped.
    const source =
      node.position && node.type === 'text'
        ? sourceOf(root, node)
        : valueOf(node)

    for (const [, name] of source.matchAll(
      /(?<!\S)@(public|beta|alpha|internal)(?!\S)/gi
    )) {
      found.add(name!.toLowerCase())
    }
  })

  return found
}

/** A comment about the file or about a type of its own only happens to stand above code. */
const isAboutDeclaration = (comment: DocComment): boolean =>
  comment.verbatim !== 'legal' &&
  findTags(
    comment,
    'packageDocumentation',
    'fileoverview',
    'file',
    'module',
    'typedef',
    'callback',
    'import'
  ).length === 0

/** The properties of `module.exports = {…}` are the module's exports. */
function parentOf({parent}: Declaration): Declaration | undefined {
  const isExportsObject =
    parent?.kind === 'assignment' &&
    parent.name!.endsWith('exports') &&
    /exports\s*(?:=\s*\{[^]*)?$/.test(parent.signature)
  return isExportsObject ? undefined : parent
}

function insertDefaults(
  root: Root,
  file: VFile,
  fallback: string,
  {
    onlyExported = true,
    inherit = true,
    undocumented = false
  }: ReleaseTagsOptions
): void {
  if (root.children.length === 0 && !undocumented) return
  const comments = new Map(
    root.children
      .filter(isAboutDeclaration)
      .map((comment) => [comment.documents, comment])
  )
  const names = new Set(
    root.declarations.filter(({parent}) => !parent).map(({name}) => name)
  )

  const tagsOf = (declaration: Declaration | null | undefined): string[] => {
    const comment = declaration && comments.get(declaration)
    if (!comment) return []
    return findTags(comment, fallback).length > 0
      ? [fallback]
      : [...releaseTagsOf(root, comment)]
  }

  function isTaggable(declaration: Declaration): boolean {
    const {kind, exported, local, signature} = declaration
    if (
      local ||
      kind === 'export' ||
      kind === 'setter' ||
      (onlyExported && !exported)
    )
      return false
    // `exports.a = a` only points at the declaration that counts.
    if (
      kind === 'assignment' &&
      names.has(/= ([\w$]+)$/.exec(signature)?.[1] ?? '')
    )
      return false
    return !inherit || !parentOf(declaration)
  }

  // The comment above `const a = 1, b = 2` is about both.
  const documented = new Set<Declaration | null | undefined>(comments.keys())
  let previous: Declaration | undefined

  for (const declaration of root.declarations.filter(
    ({kind, parent}) => kind === 'variable' && parent?.kind !== 'variable'
  )) {
    const between =
      previous &&
      root.source.text.slice(
        previous.position.end.offset,
        declaration.position.start.offset
      )
    if (documented.has(previous) && between?.trim() === ',')
      documented.add(declaration)
    previous = declaration
  }

  for (const merged of mergedDeclarations(
    root.declarations.filter(isTaggable)
  )) {
    if (
      !undocumented &&
      !merged.some((declaration) => documented.has(declaration))
    )
      continue
    const tag =
      merged.flatMap(tagsOf)[0] ?? tagsOf(merged[0]!.parent)[0] ?? fallback

    for (const declaration of merged) {
      let comment = comments.get(declaration)
      if (comment && isOnSharedStatement(root, comment, declaration))
        comment = undefined
      if (
        declaration.implementation ||
        comment?.verbatim ||
        (comment && tagsOf(declaration).length > 0)
      )
        continue

      if (comment) insertTag(comment, createTag(tag))
      else
        root.children.push(
          (comment = createComment(declaration, [createTag(tag)]))
        )

      const consequence =
        tag === 'internal'
          ? ', which `stripInternal` removes from declarations'
          : ''
      const place = comment.position
        ? comment
        : {
            type: 'declaration',
            position: {...declaration.position, end: declaration.position.start}
          }
      createReporter(root, file, comment).note(
        place,
        'release-tag',
        `Added \`@${tag}\` to \`${declaration.name ?? 'default'}\`${consequence}`
      )
    }
  }
}

/** Overloads, and a class, interface and namespace of one name, are one API item. */
function mergedDeclarations(declarations: Declaration[]): Declaration[][] {
  const groups = new Map<string, Declaration[]>()

  for (const declaration of declarations) {
    const key = `${declaration.parent?.position.start.offset} ${declaration.name ?? declaration.signature}`
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(declaration)
  }

  return [...groups.values()]
}

/** API Extractor ignores the comment above `const a = 1, b = 2`. */
const isOnSharedStatement = (
  root: Root,
  {position}: DocComment,
  declaration: Declaration
): boolean =>
  position !== undefined &&
  /\b(?:const|let|var)\s+$/.test(
    root.source.text.slice(
      position.end.offset,
      declaration.position.start.offset
    )
  )
