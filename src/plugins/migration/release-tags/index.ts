import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  is,
  isEntryPoint,
  pluginOptions,
  removeTags,
  settingsOf,
  useProject,
  warnOnce,
  withoutAt,
  type BlockTag,
  type DocComment,
  type Root,
  type Rules,
  type TagTable
} from '../../../pipeline/kit.js'
import {reportUnresolvedExports} from '../../shared/unresolved-exports.js'
import {createApi} from './api.js'
import {insertDefaults} from './insert.js'
import {lookUp, releaseTagsOf} from './read.js'

export interface ReleaseTagsOptions {
  /** The tag to insert, or `false` for none. Default: `@internal`. */
  defaultTag?: string | false | null | undefined
  /** Which of a repeated tag stays, or `false` for all. Default: `keep-first`. */
  dedupe?: 'keep-first' | 'keep-last' | false | null | undefined
  /** Tag only what other modules can reach. Default: true. */
  onlyExported?: boolean | null | undefined
  /** Leave members to inherit from their parent. Default: true. */
  inherit?: boolean | null | undefined
  /** Give an undocumented export a comment with the tag. Default: false. */
  undocumented?: boolean | null | undefined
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

/** Gives exported API a release tag, as API Extractor wants, and removes repeats. */
export const releaseTags: Plugin<[(ReleaseTagsOptions | null)?], Root> =
  function (given) {
    const options = pluginOptions(this, 'releaseTags', rules, given)
    const {defaultTag = '@internal', dedupe = 'keep-first'} = options
    // The project's index costs a pass over all files, so it is asked for only
    // with entry points.
    const projectOf =
      defaultTag && this.data('settings')?.entryPoints?.length
        ? useProject(this)
        : undefined

    return (root, file) => {
      const table = settingsOf(this).tags

      for (const comment of editableComments(root)) {
        if (dedupe) removeRepeats(comment, table, dedupe)
        const tags = [...releaseTagsOf(root, comment, table)]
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

      if (!defaultTag) return
      const project = projectOf?.(root, file)
      const api =
        project?.entryPoints && createApi(project, project.entryPoints)

      if (project && !api) {
        // Without the index, no tag is safe to add: another file may leave a
        // declaration out of the API, or have given it a tag.
        warnOnce(
          file,
          'Added no release tags: `entryPoints` needs the index of the project',
          {source: 'recomment', ruleId: 'no-project'}
        )
        return
      }

      if (project && isEntryPoint(this, file))
        reportUnresolvedExports(project, root, file)

      const fallback = withoutAt(defaultTag)
      const isChosen = options.defaultTag !== undefined
      insertDefaults({root, file, table, fallback, isChosen, api}, options)
    }
  }

function removeRepeats(
  comment: DocComment,
  table: TagTable,
  strategy: 'keep-first' | 'keep-last'
): void {
  const tags = findTags(comment).filter(
    ({tag, typeExpression, value}) =>
      lookUp(table, tag)?.group === 'release' && !typeExpression && !value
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
