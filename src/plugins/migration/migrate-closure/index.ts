import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {
  findTags,
  is,
  isEntryPoint,
  isJavaScript,
  pluginOptions,
  settingsOf,
  useProject,
  warnOnce,
  type DocComment,
  type Root,
  type Rules
} from '../../../pipeline/kit.js'
import {convertHtml} from '../../shared/html/index.js'
import {createReporter} from '../../shared/report.js'
import {addBraces} from './braces.js'
import type {Migration} from './context.js'
import {toJsdoc} from './jsdoc/index.js'
import {FileScope} from './jsdoc/scope.js'
import {convertOverview} from './overview.js'
import {readProse, toTsdoc} from './to-tsdoc.js'
import {convertCodeTags} from '../../shared/links.js'

export interface MigrateClosureOptions {
  /** `tsdoc` (the default) drops types, and `jsdoc` translates them. */
  target?: 'tsdoc' | 'jsdoc' | null | undefined
  /** `false` keeps to the nine rules of prettier-tsdoc-plugin. Default: true. */
  thorough?: boolean | null | undefined
  /** For `tsdoc`: leave the types of JavaScript files. Default: false. */
  keepJavaScriptTypes?: boolean | null | undefined
  /** For `jsdoc`: what `*` becomes. Default: `any`. */
  allType?: 'any' | 'unknown' | null | undefined
  /** For `jsdoc`: a class without `!` gets `| null`, as in Closure. Default: true. */
  implyNull?: boolean | null | undefined
  /** For `jsdoc`: the modules of namespaces, as in `{'ol.*': './src/*.js'}`. */
  names?: Record<string, string> | null | undefined
}

declare module 'unified' {
  interface Settings {
    migrateClosure?: MigrateClosureOptions
  }
}

const rules: Rules<MigrateClosureOptions> = {
  target: is.oneOf('tsdoc', 'jsdoc'),
  thorough: is.boolean,
  keepJavaScriptTypes: is.boolean,
  allType: is.oneOf('any', 'unknown'),
  implyNull: is.boolean,
  names: is.recordOf(is.string)
}

/** Rewrites Closure Compiler annotations, and reports what it drops or doubts. */
export const migrateClosure: Plugin<[(MigrateClosureOptions | null)?], Root> =
  function (given) {
    const {
      target = 'tsdoc',
      thorough = true,
      keepJavaScriptTypes = false,
      allType = 'any',
      implyNull = true,
      names = {}
    } = pluginOptions(this, 'migrateClosure', rules, given)
    const projectOf = target === 'jsdoc' && useProject(this)

    return (root, file) => {
      const {tags} = settingsOf(this)
      const keepTypes = keepJavaScriptTypes && isJavaScript(file.path)
      const migrations = root.children.map((comment): Migration => ({
        root,
        comment,
        tags,
        ...createReporter(root, file, comment)
      }))

      // The scope has to see these types too.
      if (projectOf || (thorough && !keepTypes)) {
        for (const migration of migrations)
          if (!migration.comment.verbatim) addBraces(migration)
      }

      const scope =
        projectOf && new FileScope(root, projectOf(root, file), names, tags)
      // If one of these stayed, a second run would take a migrated `{Shape}`,
      // which was `{!Shape}`, for Closure's, and add a null.
      if (scope && scope.dialect === 'closure' && implyNull)
        file.data.essential = [
          ...(file.data.essential ?? []),
          ...scope.evidence.flatMap(
            ({position}) => position?.start.offset ?? []
          )
        ]
      const isEntry = isEntryPoint(this, file)
      const migrated: Migration[] = []
      let hasSaid = !isJavaScript(file.path)

      for (const migration of migrations) {
        const {comment} = migration

        if (comment.verbatim) {
          reportSkipped(migration)
          continue
        }

        if (comment.children.length === 0) continue

        for (const tag of findTags(comment)) {
          if (tag.unreadable)
            migration.doubt(
              tag,
              'unreadable-tag',
              `Left a \`@${tag.tag}\` that cannot be read as it is`
            )
        }

        if (thorough && !scope && !keepTypes) readProse(migration)
        if (thorough) convertHtml(root, comment, tags)
        convertCodeTags(comment)

        if (scope) {
          toJsdoc(migration, {scope, allType, implyNull})
        } else if (toTsdoc(migration, {keepTypes, thorough}) && !hasSaid) {
          hasSaid = true
          reportJavaScript(file, comment, keepTypes)
        }

        migrated.push(migration)
      }

      const emptied = new Set<DocComment>()

      for (const migration of migrated) {
        const {comment} = migration
        if (target === 'tsdoc' && thorough)
          convertOverview(migration, file, isEntry)
        if (comment.children.length === 0) emptied.add(comment)
      }

      root.children = root.children.filter((comment) => !emptied.has(comment))
      if (scope) scope.imports.addTo(root)
    }
  }

function reportJavaScript(
  file: VFile,
  {position: place}: DocComment,
  keepTypes: boolean
): void {
  const message = warnOnce(
    file,
    keepTypes
      ? 'Kept the types of JavaScript files, since their comments hold the only ones'
      : 'Dropping the types of JavaScript files, which have no others. To keep them, use `closure-to-jsdoc`',
    {
      place,
      source: 'recomment',
      ruleId: keepTypes ? 'types-kept' : 'javascript-types'
    }
  )
  // A message whose `fatal` is undefined is an info, not a warning.
  if (keepTypes) message.fatal = undefined
}

function reportSkipped({comment, doubt}: Migration): void {
  const hasTypes = findTags(comment).some(
    ({typeExpression}) => typeExpression !== undefined
  )

  if (hasTypes && comment.verbatim !== 'ignored') {
    doubt(
      comment,
      'verbatim',
      `Left the annotations of a comment that stays verbatim (${comment.verbatim})`
    )
  }
}
