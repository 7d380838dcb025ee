import type {Plugin} from 'unified'
import {editableComments, settingsOf, type Root} from '../../pipeline/kit.js'
import {convertHtml} from '../shared/html/index.js'

/** Turns Javadoc-style HTML into Markdown, and HTML that is only shown into code. */
export const htmlToMarkdown: Plugin<[], Root> = function () {
  return (root) => {
    const {tags} = settingsOf(this)
    for (const comment of editableComments(root))
      convertHtml(root, comment, tags)
  }
}
