import type {VFile} from 'vfile'
import {warnOnce} from '../pipeline/helpers/messages.js'
import {isMarkdown} from '../pipeline/markdown/path.js'
import {relativePath} from './paths.js'
import type {Resolved} from './resolve.js'

/**
 * Warns if oxfmt formats a file's doc comments too. Each tool would undo the
 * other's layout, so one of their checks would always fail.
 */
export function warnOfOxfmt(file: VFile, {oxfmtJsdoc}: Resolved): void {
  if (!oxfmtJsdoc || isMarkdown(file.path)) return
  warnOnce(
    file,
    `oxfmt formats doc comments too, so the two undo each other's changes. Remove \`jsdoc\` from \`${relativePath('', oxfmtJsdoc)}\`. The preset \`jsdoc\` gives a similar style`,
    {source: 'recomment', ruleId: 'oxfmt-jsdoc'}
  )
}
