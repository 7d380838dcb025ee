import type {Root as MarkdownRoot} from 'mdast'
import {gfmTableToMarkdown} from 'mdast-util-gfm-table'
import type {Plugin} from 'unified'
import {
  displayWidth,
  is,
  isJavaScript,
  pluginOptions,
  settingsOf,
  type BodyContent,
  type Root,
  type Rules
} from '../../../pipeline/kit.js'
import {extendSyntax} from '../../shared/markdown.js'
import {text} from '../../shared/nodes.js'
import {defuse} from './defuse.js'
import {readEntries} from './entries.js'
import {linkDocuments} from './link.js'
import {makePortable} from './prose.js'
import {renderDocumentation, renderEntry} from './render.js'
import {preferredSpelling} from '../../shared/tags.js'

export interface ToMdastOptions {
  /** The first heading, or `false` for none. Default: the path of the file. */
  title?: string | false | null
  /** Include what is not exported. Default: only if the file exports nothing. */
  unexported?: boolean | null
  /** Include what is private, `@internal`, `@ignore` or `@hidden`. Default: false. */
  internal?: boolean | null
}

declare module 'unified' {
  interface Settings {
    recommentToMdast?: ToMdastOptions
  }
}

const rules: Rules<ToMdastOptions> = {
  title: is.either(is.string, is.oneOf(false)),
  unexported: is.boolean,
  internal: is.boolean
}

/** Turns the comments of a file into one Markdown document, for remark or rehype to finish. */
export const recommentToMdast: Plugin<
  [(ToMdastOptions | null)?],
  Root,
  MarkdownRoot
> = function (given) {
  const {title, unexported, internal} = pluginOptions(
    this,
    'recommentToMdast',
    rules,
    given
  )
  extendSyntax(this, 'toMarkdownExtensions', [
    gfmTableToMarkdown({stringLength: displayWidth})
  ])

  return (root, file) => {
    const {tags} = settingsOf(this)
    const language = isJavaScript(file.path) ? 'js' : 'ts'

    for (const comment of root.children) {
      makePortable(root, comment, tags, language)
      for (const node of comment.children)
        if (node.type === 'blockTag')
          node.tag = preferredSpelling(tags, node.tag)
    }

    const {introduction, entries} = readEntries(root, tags, {
      unexported,
      internal
    })
    const children: BodyContent[] = [
      ...introduction.flatMap((item) => renderDocumentation(item, 1, tags)),
      ...entries.flatMap((entry) => renderEntry(entry, 2, language, tags))
    ]
    const heading = title ?? file.path
    if (heading && children.length > 0)
      children.unshift({type: 'heading', depth: 1, children: [text(heading)]})
    const document: MarkdownRoot = {type: 'root', children}
    defuse(document)
    linkDocuments([document])
    return document
  }
}
