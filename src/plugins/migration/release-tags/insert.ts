import type {VFile} from 'vfile'
import {
  createComment,
  createTag,
  findTags,
  insertTag,
  type Declaration,
  type DocComment,
  type Root
} from '../../../pipeline/kit.js'
import {createReporter} from '../../shared/report.js'
import {definesType, hasTrait, type TagTable} from '../../shared/tags.js'
import {apiItemsOf, type Selection} from './items.js'
import {releaseTagsOf} from './read.js'

interface Insertion {
  root: Root
  file: VFile
  table: TagTable
  /** The tag for an item that has none, and whose parent has none. */
  fallback: string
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
  const {root, table, fallback} = insertion
  if (root.children.length === 0 && !options.undocumented) return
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

  for (const item of apiItemsOf(root, options)) {
    if (!options.undocumented && !item.some((part) => documented.has(part)))
      continue
    const tag =
      item.flatMap(tagsOf)[0] ?? tagsOf(item[0]!.parent)[0] ?? fallback

    for (const declaration of item) {
      let comment = comments.get(declaration)
      if (comment && isOnSharedStatement(root, comment, declaration))
        comment = undefined
      const isDone =
        comment && (comment.verbatim || tagsOf(declaration).length > 0)
      if (!declaration.implementation && !isDone)
        addTag(insertion, declaration, comment, tag)
    }
  }
}

/** The comment above `const a = 1, b = 2` is about both. */
function withSharedStatements(
  root: Root,
  commented: Iterable<Documented>
): Set<Documented> {
  const documented = new Set(commented)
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
