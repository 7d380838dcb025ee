import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {
  hasTrait,
  settingsOf,
  useProject,
  type DocComment,
  type ProjectView,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {isOutcome} from '../../shared/tags.js'
import {reportUnresolvedExports} from '../../shared/unresolved-exports.js'
import {documentationOf, hides, tagsOf} from './documentation.js'
import {readEntries} from './entries.js'
import {reexportsOf} from './exported.js'
import {impliedComments, withInherited} from './inherit.js'
import {readItems} from './items.js'
import type {Contents, Selection} from './model.js'

export interface FileContents extends Contents {
  view: ProjectView
  /** The setting `entryPoints` applies. */
  isApi: boolean
  /** The file is an entry point, or none is set. */
  isEntry: boolean
}

/**
 * How a host documents what a file re-exports from files that were not asked for.
 * A host that sets this joins the documents, and so finishes them itself.
 */
export interface Borrowing {
  /** On a file that was not asked for: the files that re-export from it. */
  by?: string[]
  /** On a file that re-exports: the files whose entries join its own. */
  from?: string[]
}

declare module 'vfile' {
  interface DataMap {
    borrowing: Borrowing
  }
}

/** A licence is no documentation, but a function's comment may have a `@copyright`. */
const isOnlyLegal = (comment: DocComment, table: TagTable): boolean =>
  comment.verbatim === 'legal' &&
  !tagsOf(comment).some(
    (tag) =>
      isOutcome(table, tag) ||
      table.get(tag.tag)?.group === 'parameter' ||
      hasTrait(table, tag, 'namesKind') ||
      hasTrait(table, tag, 'namesOwner') ||
      hides(table, tag) ||
      tag.tag === 'module'
  )

/**
 * Call it when a plugin is attached, and call what it returns for each file.
 * The tree is changed only by `prepare`, which gets each comment once it has
 * its inherited text.
 */
export function useContents(
  processor: Pick<Processor, 'data'>,
  selection: Selection
): (
  root: Root,
  file: VFile,
  prepare?: (comment: DocComment) => void
) => FileContents {
  const projectOf = useProject(processor)

  return function (root, file, prepare) {
    const table = settingsOf(processor).tags
    const {by, from} = file.data.borrowing ?? {}
    const own = projectOf(root, file)
    const view = {...own, entryPoints: own.entryPoints ?? by}
    const {index, path, entryPoints} = view
    const comments = root.children
      .filter((comment) => !isOnlyLegal(comment, table))
      .map((comment) => withInherited(comment, path, index, table))
      .concat(impliedComments(root, path, index, table))
    for (const comment of comments) prepare?.(comment)

    const isAboutFile = (comment: DocComment): boolean =>
      tagsOf(comment).some((tag) => hasTrait(table, tag, 'aboutFile'))
    const items = readItems(
      root,
      comments.filter((one) => !isAboutFile(one)),
      table,
      selection.asWritten
    )
    const {entries, undocumented} = readEntries(
      root,
      items,
      view,
      table,
      selection,
      prepare
    )
    const isEntry =
      entryPoints?.some((one) => index.summaryOf(one)?.path === path) ?? true
    if (isEntry && !by) reportUnresolvedExports(view, root, file)
    const headers = comments.filter(
      (comment) =>
        !by &&
        (isEntry || entries.length > 0) &&
        isAboutFile(comment) &&
        (selection.internal ||
          !tagsOf(comment).some((tag) => hides(table, tag)))
    )
    const isRenamed = (other: string): boolean =>
      Boolean(entryPoints ?? from?.includes(other))

    return {
      view,
      module: headers
        .flatMap(tagsOf)
        .find(({tag}) => tag === 'module')
        ?.value?.replace(/^module:|\s[^]*/g, ''),
      introduction: headers.map((comment) => documentationOf(comment, table)),
      entries,
      undocumented,
      isApi: Boolean(own.entryPoints),
      isEntry,
      reexports: isEntry ? reexportsOf(view, table, selection, isRenamed) : []
    }
  }
}
