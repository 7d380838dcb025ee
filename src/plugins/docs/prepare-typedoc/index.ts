import type {Plugin} from 'unified'
import {
  editableComments,
  is,
  isJavaScript,
  pluginOptions,
  settingsOf,
  useProject,
  withoutAt,
  type Root,
  type Rules
} from '../../../pipeline/kit.js'
import {convertCodeTags, joinLinkLabels} from '../../shared/links.js'
import type {Context} from './context.js'
import {inlineTags, typeDocTags} from './known-tags.js'
import {resolveLinks} from './links.js'
import {listParameters, listProperties} from './parameters.js'
import {escapeStrayTags, lowerExampleTitles} from './prose.js'
import {convertTags} from './tags.js'

export interface PrepareTypedocOptions {
  /** More tags that TypeDoc is set up to read, which stay as they are. */
  knownTags?: readonly string[] | null | undefined
}

declare module 'unified' {
  interface Settings {
    prepareTypedoc?: PrepareTypedocOptions
  }
}

const rules: Rules<PrepareTypedocOptions> = {knownTags: is.listOf(is.string)}

/** Turns the tags, parameters and links that TypeDoc cannot read into what it shows well. */
export const prepareTypedoc: Plugin<[(PrepareTypedocOptions | null)?], Root> =
  function (given) {
    const {knownTags = []} = pluginOptions(this, 'prepareTypedoc', rules, given)
    const own = knownTags.map(withoutAt).filter((tag) => !inlineTags.has(tag))
    const known = new Set([...typeDocTags, ...own])
    const viewOf = useProject(this)

    return (root, file) => {
      for (const comment of editableComments(root)) {
        const context: Context = {
          root,
          comment,
          known,
          table: settingsOf(this).tags,
          view: viewOf(root, file),
          isJavaScript: isJavaScript(file.path)
        }

        // What follows needs new lines.
        if (!comment.fixedLines) {
          listParameters(context)
          listProperties(context)
          convertTags(context)
          lowerExampleTitles(context)
        }

        convertCodeTags(comment)
        joinLinkLabels(comment)
        resolveLinks(context)
        escapeStrayTags(context)
      }
    }
  }
