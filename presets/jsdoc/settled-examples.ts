import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  settingsOf,
  type Root
} from '../../src/pipeline/kit.js'
import {sourceOf} from '../../src/plugins/shared/nodes.js'

const head = /^@example(?: (<caption>.*<\/caption>))?$/
const gutter = /^[ \t]*\*(?: |$)/
/** A stray semicolon, or a title that was taken for the label of a template. */
const traceOfParsing = /^;```|```;$|^\w+: ```/

/**
 * To prettier-plugin-jsdoc an example with a fence is a script. It parses, as a
 * template, and gains a semicolon, or it does not, and loses its indentation.
 * One that has been through this stays as it is.
 */
export const keepSettledExamples: Plugin<[{keepsIndent: boolean}], Root> =
  function ({keepsIndent}) {
    return (root) => {
      const {tabWidth, prettier} = settingsOf(this)
      const hang = prettier.useTabs ? '\t' : ' '.repeat(tabWidth)

      for (const comment of editableComments(root)) {
        if (comment.fixedLines) continue

        for (const tag of findTags(comment, 'example')) {
          const source = sourceOf(root, tag)
          if (!source.includes('```')) continue
          const [first, ...rest] = source.split(/\r\n?|\n/)
          const match = head.exec(first!)
          const lines = unhung(rest, hang)
          if (!match || !lines?.[0]) continue
          const isSettled =
            keepsIndent ||
            lines.some((line) => traceOfParsing.test(line)) ||
            lines.every((line) => !/^[ \t]/.test(line))
          if (!isSettled) continue

          const [, caption] = match
          tag.children = []
          tag.value = (caption ? [caption, ...lines] : lines).join('\n')
          tag.spacing = {...tag.spacing, beforeBody: caption ? ' ' : '\n', hang}
        }
      }
    }
  }

/** Source lines without their gutter and their hang, if they all have both. */
function unhung(lines: string[], hang: string): string[] | undefined {
  if (!lines.every((line) => gutter.test(line))) return undefined
  const bare = lines.map((line) => line.replace(gutter, '').trimEnd())
  return bare.every((line) => !line || line.startsWith(hang))
    ? bare.map((line) => line.slice(hang.length))
    : undefined
}
