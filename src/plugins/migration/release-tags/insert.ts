import type {VFile} from 'vfile'
import {
  createComment,
  createTag,
  findTags,
  hasTrait,
  insertTag,
  warnOnce,
  type Declaration,
  type DocComment,
  type ProjectSymbol,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {createReporter} from '../../shared/report.js'
import {definesType} from '../../shared/tags.js'
import type {Api} from './api.js'
import {apiItemsOf, type Selection} from './items.js'
import {lookUp, releaseTagsOf} from './read.js'

interface Insertion {
  root: Root
  file: VFile
  table: TagTable
  /** The tag for an item that has none, and whose parent has none. */
  fallback: string
  /** The user has asked for that tag by name. */
  isChosen: boolean
  /** Present where there are entry points. */
  api: Api | undefined
}

type Documented = Declaration | null | undefined

/** A comment about the file or about a type of its own only happens to stand above code. */
const isAboutDeclaration = (comment: DocComment, table: TagTable): boolean =>
  comment.verbatim !== 'legal' &&
  !findTags(comment).some(
    (tag) =>
      hasTrait(table, tag, 'aboutFile') ||
      definesType(table, tag) ||
      table.get(tag.tag)?.group === 'import'
  )

/** Gives a release tag to each API item that has none. */
export function insertDefaults(
  insertion: Insertion,
  options: Selection & {undocumented?: boolean}
): void {
  const {root, table, fallback, api} = insertion
  if (root.children.length === 0 && !options.undocumented && !api) return
  const comments = new Map(
    root.children
      .filter((comment) => isAboutDeclaration(comment, table))
      .map((comment) => [comment.documents, comment])
  )
  const documented = withSharedStatements(root, comments.keys())

  function tagsOf(declaration: Documented): string[] {
    const comment = declaration && comments.get(declaration)
    if (!comment) return []
    return findTags(comment, fallback).length > 0
      ? [fallback]
      : [...releaseTagsOf(root, comment, table)]
  }

  for (const item of apiItemsOf(root, options, api)) {
    const first = item[0]!
    const siblings = api?.siblingsOf(first) ?? []
    const isDocumented =
      item.some((part) => documented.has(part)) ||
      siblings.some((sibling) => isDescribed(sibling, table))
    if (!options.undocumented && !isDocumented) continue
    const given =
      item.flatMap(tagsOf)[0] ??
      siblings.flatMap((sibling) => tagsElsewhere(sibling, insertion))[0] ??
      tagsOf(first.parent)[0]
    const isApi = api?.has(first) ?? first.exported
    // What is left here is a global, or adds to something that is not API.
    if (!given && !isApi && options.onlyExported !== false) continue
    const tag = given ?? fallback

    for (const declaration of item) {
      let comment = comments.get(declaration)
      if (comment && isOnSharedStatement(comment, declaration))
        comment = undefined
      const isDone =
        comment && (comment.verbatim || tagsOf(declaration).length > 0)
      if (declaration.implementation || isDone) continue
      addTag(insertion, declaration, comment, tag)
      if (!given && isApi && !insertion.isChosen)
        warnOfStripping(insertion, declaration)
    }
  }
}

const isDescribed = (
  {comment, tags = []}: ProjectSymbol,
  table: TagTable
): boolean =>
  comment !== undefined &&
  !tags.some(
    (tag) =>
      hasTrait(table, tag, 'aboutFile') ||
      ['legal', 'import'].includes(table.get(tag.tag)?.group ?? '')
  )

/**
 * The index holds other files as they were before this run, so their Closure
 * tags count as the release tags that they will become.
 */
const formerTags = new Map([
  ['export', 'public'],
  ['private', 'internal']
])

function tagsElsewhere(
  sibling: ProjectSymbol,
  {table, fallback}: Insertion
): string[] {
  if (!isDescribed(sibling, table)) return []

  return (sibling.tags ?? []).flatMap(({tag}) => {
    const known = lookUp(table, formerTags.get(tag) ?? tag)
    if (known?.traits?.includes('releaseStage')) return known.tag
    return tag === fallback ? tag : []
  })
}

function warnOfStripping(
  {file, api}: Insertion,
  {position}: Declaration
): void {
  warnOnce(
    file,
    `Tagged ${api ? 'the public API' : 'exports'} \`@internal\` by default, so \`stripInternal\` will empty the declarations. For a library, set \`defaultReleaseTag\` to \`@public\`${api ? '' : ', and name its `entryPoints`'}`,
    {place: position.start, source: 'recomment', ruleId: 'internal-api'}
  )
}

/** The comment above `const a = 1, b = 2` is about both. */
function withSharedStatements(
  root: Root,
  commented: Iterable<Documented>
): Set<Documented> {
  const documented = new Set(commented)
  /** Where the statements start that have had a documented variable so far. */
  const statements = new Set<number | undefined>()

  for (const declaration of root.declarations) {
    if (!declaration.sharedStatement) continue
    const {offset} = declaration.sharedStatement.start
    if (documented.has(declaration)) statements.add(offset)
    else if (statements.has(offset)) documented.add(declaration)
  }

  return documented
}

function addTag(
  {root, file}: Insertion,
  declaration: Declaration,
  existing: DocComment | undefined,
  tag: string
): void {
  const comment = existing ?? createComment(declaration)
  if (!existing) root.children.push(comment)
  insertTag(comment, createTag(tag))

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

/** API Extractor ignores the comment above `const a = 1, b = 2`. */
const isOnSharedStatement = (
  {position}: DocComment,
  {sharedStatement}: Declaration
): boolean =>
  position !== undefined &&
  sharedStatement !== undefined &&
  position.end.offset! <= sharedStatement.start.offset!
