import type {Root as MarkdownRoot} from 'mdast'
import {gfmTableToMarkdown} from 'mdast-util-gfm-table'
import type {Plugin} from 'unified'
import {
  displayWidth,
  extendSyntax,
  is,
  isJavaScript,
  pluginOptions,
  settingsOf,
  type Root,
  type Rules
} from '../../../pipeline/kit.js'
import {text} from '../../shared/nodes.js'
import {defuse} from './defuse.js'
import {useContents} from './contents.js'
import {linkDocuments} from './link.js'
import {makePortable} from './prose.js'
import {renderContents} from './render-entries.js'

export interface ToMdastOptions {
  /** The first heading, or `false` for none. Default: the name after `@module`, or the path of the file. */
  title?: string | false | null | undefined
  /** Include what is not exported. Default: only if the file exports nothing. */
  unexported?: boolean | null | undefined
  /** Include what has no comment, with its signature. Default: false. */
  undocumented?: boolean | null | undefined
  /** Include what is private, `@internal`, `@ignore` or `@hidden`. Default: false. */
  internal?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    recommentToMdast?: ToMdastOptions
  }
}

const rules: Rules<ToMdastOptions> = {
  title: is.either(is.string, is.oneOf(false)),
  unexported: is.boolean,
  undocumented: is.boolean,
  internal: is.boolean
}

/** Turns the comments of a file into one Markdown document, for remark or rehype to finish. */
export const recommentToMdast: Plugin<
  [(ToMdastOptions | null)?],
  Root,
  MarkdownRoot
> = function (given) {
  const {title, ...selection} = pluginOptions(
    this,
    'recommentToMdast',
    rules,
    given
  )
  extendSyntax(this, 'toMarkdownExtensions', [
    gfmTableToMarkdown({stringLength: displayWidth})
  ])

  const contentsOf = useContents(this, selection)

  return (root, file) => {
    const table = settingsOf(this).tags
    const language = isJavaScript(file.path) ? 'js' : 'ts'
    const contents = contentsOf(root, file, (comment) =>
      makePortable(root, comment, table, language)
    )
    const {view, module} = contents
    const children = renderContents(contents, {view, language, table})
    const heading = !file.data.borrowing?.by && (title ?? module ?? file.path)
    const data = module ? {declares: `module:${module}`} : {}

    if (heading && children.length > 0)
      children.unshift({
        type: 'heading',
        depth: 1,
        children: [text(heading)],
        data
      })
    // In a project, many a file has no API, and only the host sees the whole.
    if (children.length === 0 && view.isAlone && root.children.length > 0)
      file.message(emptyDocument.message, emptyDocument)

    const document: MarkdownRoot = {type: 'root', children}
    defuse(document)
    linkDocuments([document])
    return document
  }
}

export const emptyDocument = {
  message:
    'The document is empty: no comment describes something that is public, and exported or declared by a tag such as `@memberof`',
  source: 'recomment',
  ruleId: 'empty-document'
}
