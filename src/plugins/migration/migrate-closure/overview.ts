// What becomes of `@fileoverview` in TSDoc.
import type {VFile} from 'vfile'
import {
  createTag,
  findTags,
  hasTrait,
  removeTags,
  warnOnce,
  type BlockTag,
  type DocComment
} from '../../../pipeline/kit.js'
import {moveText, type Migration} from './context.js'

export const overviewsOf = ({comment, tags}: Migration): BlockTag[] =>
  findTags(comment).filter(
    (tag) =>
      !tag.unreadable &&
      hasTrait(tags, tag, 'aboutFile') &&
      tags.get(tag.tag)?.group === 'summary'
  )

function toSummary(migration: Migration, tag: BlockTag): void {
  moveText(migration, tag)
  removeTags(migration.comment, (other) => other === tag)
}

const isMarked = (comment: DocComment): boolean =>
  findTags(comment, 'packageDocumentation').length > 0

export function toPackageDocumentation(
  migration: Migration,
  tag: BlockTag
): void {
  const {comment} = migration
  migration.note(
    tag,
    'package-documentation',
    'API Extractor allows `@packageDocumentation` only in the first comment of an entry file'
  )
  toSummary(migration, tag)

  if (!isMarked(comment))
    comment.children.push(
      createTag('packageDocumentation', {spacing: {linesBefore: 2}})
    )
}

/** Whether a declaration follows, once the comments that were emptied are gone. */
function standsAboveCode({root, comment}: Migration): boolean {
  let last = comment

  for (const next of root.children.slice(root.children.indexOf(comment) + 1)) {
    if (last.documents || next.children.length > 0 || next.verbatim) break
    const [from, to] = [last.position?.end, next.position?.start]
    if (root.source.text.slice(from?.offset, to?.offset).trim()) break
    last = next
  }

  return Boolean(last.documents)
}

/**
 * Call it once the file's other tags are migrated.
 *
 * @param isEntry - Absent where no entry points are set.
 */
export function convertOverview(
  migration: Migration,
  file: VFile,
  isEntry: boolean | undefined
): void {
  const {root, comment, note, doubt} = migration

  for (const tag of overviewsOf(migration)) {
    if (isEntry || isMarked(comment)) {
      if (root.children[0] !== comment)
        doubt(
          tag,
          'misplaced-overview',
          'API Extractor wants `@packageDocumentation` in the first doc comment of the file'
        )
      toPackageDocumentation(migration, tag)
      continue
    }

    if (!standsAboveCode(migration)) {
      note(tag, 'file-overview', `Made \`@${tag.tag}\` a plain summary`)
      toSummary(migration, tag)
    } else if (tag.tag === 'file') {
      continue
    } else {
      note(
        tag,
        'file-overview',
        `Made \`@${tag.tag}\` \`@file\`, since a plain summary would document the code below`
      )
      tag.tag = 'file'
    }

    if (isEntry === undefined)
      warnOnce(
        file,
        'No overview gets `@packageDocumentation`, since the setting `entryPoints` names no file',
        {
          place: comment.position,
          source: 'recomment',
          ruleId: 'no-entry-points'
        }
      ).fatal = undefined
  }
}
