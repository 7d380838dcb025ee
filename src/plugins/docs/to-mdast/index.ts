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
import {useContents} from './contents.js'
import {finishDocuments} from './finish.js'
import {flavors, syntaxOf, type Flavor} from './flavors.js'
import type {Section} from './groups.js'
import {emptyDocument, undocumentedExports} from './messages.js'
import type {Mention} from './model.js'
import {makePortable} from './prose.js'
import {
  renderContents,
  renderIntroduction,
  renderSections
} from './render-entries.js'

export interface ToMdastOptions {
  /** The site that shows the Markdown. Default: `github`. */
  flavor?: Flavor | null | undefined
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

/** What a host needs of a file, to join its document with others. */
export interface Share {
  /** The option `title`, or else the name after `@module`. */
  title: string | false | undefined
  /** The option `title` is set. */
  hasOwnTitle: boolean
  undocumented: string[]
  /** With `entryPoints`. The document itself then has only an entry point's introduction. */
  api?: {sections: Section[]; reexports: Mention[]; isEntry: boolean}
}

declare module 'mdast' {
  interface RootData {
    share?: Share
  }
}

const rules: Rules<ToMdastOptions> = {
  flavor: is.oneOf(...flavors),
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
  const {title, flavor, ...selection} = pluginOptions(
    this,
    'recommentToMdast',
    rules,
    given
  )
  extendSyntax(this, 'toMarkdownExtensions', [
    gfmTableToMarkdown({stringLength: displayWidth}),
    syntaxOf(flavor)
  ])

  const contentsOf = useContents(this, selection)

  return (root, file) => {
    const table = settingsOf(this).tags
    const language = isJavaScript(file.path) ? 'js' : 'ts'
    const contents = contentsOf(root, file, (comment) =>
      makePortable(root, comment, table, language)
    )
    const {view, module, undocumented, reexports, isEntry} = contents
    const {borrowing} = file.data
    const page = {view, language, table}
    const document: MarkdownRoot = {
      type: 'root',
      children: [],
      data: {flavor: flavor ?? 'github'}
    }
    const share: Share = {
      title: title ?? module,
      hasOwnTitle: Boolean(title) || title === false,
      undocumented
    }
    if (borrowing) document.data!.share = share

    if (borrowing && contents.isApi) {
      share.api = {sections: renderSections(contents, page), reexports, isEntry}
      if (isEntry) document.children = renderIntroduction(contents, page)
      return document
    }

    const children = (document.children = renderContents(contents, page))
    const heading = !borrowing?.by && (title ?? module ?? file.path)
    const data = module ? {declares: `module:${module}`} : {}

    if (heading && children.length > 0) {
      children.unshift({
        type: 'heading',
        depth: 1,
        children: [text(heading)],
        data
      })
    }

    // In a project, many a file has no API, and only the host sees the whole.
    if (children.length === 0 && view.isAlone && root.children.length > 0)
      file.message(emptyDocument.message, emptyDocument)
    if (borrowing) return document

    if (undocumented.length > 0) {
      const note = undocumentedExports(undocumented)
      file.info(note.message, note)
    }

    finishDocuments([document])
    return document
  }
}
