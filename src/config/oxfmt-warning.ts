import type {VFile} from 'vfile'
import {warnOnce} from '../pipeline/helpers/messages.js'
import {isMarkdown} from '../pipeline/markdown/path.js'
import {relativePath} from './paths.js'
import type {Resolved} from './resolve.js'

/** Two formatters for one comment never settle, so a check of one fails after the other has run. */
export function warnOfOxfmt(file: VFile, {oxfmtJsdoc}: Resolved): void {
  if (!oxfmtJsdoc || isMarkdown(file.path)) return
  warnOnce(
    file,
    `oxfmt formats doc comments too, so the two undo each other's changes. Remove \`jsdoc\` from \`${relativePath('', oxfmtJsdoc)}\`. The preset \`jsdoc\` gives a similar style`,
    {source: 'recomment', ruleId: 'oxfmt-jsdoc'}
  )
}
