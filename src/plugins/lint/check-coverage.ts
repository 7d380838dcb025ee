import type {Plugin} from 'unified'
import {
  defineRules,
  findTags,
  is,
  pluginOptions,
  settingsOf,
  symbolNameOf,
  useProject,
  type Declaration,
  type DocComment,
  type ProjectSymbol,
  type ProjectView,
  type Root,
  type Rules,
  type TagTable
} from '../../pipeline/kit.js'
import {warn} from '../shared/findings.js'
import {hasTagWith, isDefinition} from '../shared/tags.js'

export interface CheckCoverageOptions {
  /** Also count the public members of classes, interfaces and enums. Default: false. */
  members?: boolean | null | undefined
}

/** How many exports there are, and how many of them have a comment. */
export interface Coverage {
  documented: number
  total: number
}

declare module 'unified' {
  interface Settings {
    checkCoverage?: CheckCoverageOptions
  }
}

declare module 'vfile' {
  interface DataMap {
    /** From `checkCoverage`. The command adds up those of a run. */
    coverage: Coverage
  }
}

const rules: Rules<CheckCoverageOptions> = {members: is.boolean}

/** The names of a file's symbols that it, or else an entry point, exports. */
function exportedNames({index, path, entryPoints}: ProjectView): Set<string> {
  const api = index.apiOf(entryPoints ?? [path])
  const isExported = (symbol: ProjectSymbol): boolean => api.has(symbol)
  return new Set(
    index
      .declaredIn(path)
      .filter(isExported)
      .map(({name}) => name)
  )
}

/** A licence, a file's overview or a typedef only happens to stand above the code. */
const isAboutCode = (table: TagTable, comment: DocComment): boolean =>
  comment.children.length > 0 &&
  !(comment.verbatim === 'legal' && findTags(comment, 'param').length === 0) &&
  !hasTagWith(table, comment, 'aboutFile') &&
  !findTags(comment).some(
    (tag) =>
      table.get(tag.tag)?.group === 'import' ||
      (isDefinition(table, tag) && tag.name)
  )

/** Overloads, accessors and merged declarations share a name, and one comment. */
function commentsByName(
  root: Root,
  table: TagTable
): Map<string, DocComment[]> {
  const comments = new Map<string, DocComment[]>()

  for (const comment of root.children) {
    const {documents} = comment
    if (!documents || !isAboutCode(table, comment)) continue
    // The comment may be above `export default a` or `module.exports = a`.
    const passed = /^(?:export default|(?:module\.)?exports\b.*=) ([\w$]+)$/
    const names = [
      symbolNameOf(documents),
      passed.exec(documents.signature)?.[1]
    ]

    for (const name of names)
      if (name) comments.set(name, [...(comments.get(name) ?? []), comment])
  }

  return comments
}

/** A member shows the comment of the one that it overrides. */
function inheritsComment(
  {index, path}: ProjectView,
  {parent, name = ''}: Declaration
): boolean {
  return index
    .declaredIn(path, (parent && symbolNameOf(parent)) ?? '')
    .flatMap((owner) => index.basesOf(owner))
    .some((base) => index.findMember(base, name).length > 0)
}

const isMember = ({parent}: Declaration): boolean =>
  parent !== undefined && parent.kind !== 'namespace'

const describeGap = (name: string): string =>
  name === 'default' || name === 'exports'
    ? 'The default export has no doc comment'
    : `\`${name.replace(/^exports\./, '')}\` is exported, and has no doc comment`

/** Warns of each export without a comment, and counts them in `file.data.coverage`. */
export const checkCoverage: Plugin<[(CheckCoverageOptions | null)?], Root> =
  function (given) {
    const {members} = pluginOptions(this, 'checkCoverage', rules, given)
    const projectOf = useProject(this)

    return (root, file) => {
      const {tags} = settingsOf(this)
      const view = projectOf(root, file)
      const pending = exportedNames(view)
      const comments = commentsByName(root, tags)
      const coverage = (file.data.coverage = {documented: 0, total: 0})

      const isHidden = (declaration: Declaration | undefined): boolean =>
        declaration !== undefined &&
        (declaration.modifiers.includes('private') ||
          (comments.get(symbolNameOf(declaration) ?? '') ?? []).some(
            (comment) => hasTagWith(tags, comment, 'hides')
          ) ||
          isHidden(declaration.parent))

      for (const declaration of root.declarations) {
        const name = symbolNameOf(declaration) ?? ''
        if (!pending.delete(name) || isHidden(declaration)) continue
        if (declaration.kind === 'constructor') continue
        const isAssignedMember =
          declaration.kind === 'assignment' &&
          !/^exports(?:\.[\w$]+)?$/.test(name)
        if (!members && (isMember(declaration) || isAssignedMember)) continue
        coverage.total++

        if (comments.has(name) || inheritsComment(view, declaration)) {
          coverage.documented++
        } else {
          const reason = describeGap(name)
          warn(file, 'undocumented-export', declaration.position.start, reason)
        }
      }
    }
  }

defineRules(checkCoverage, {
  'undocumented-export': {description: 'An export without a doc comment'}
})
