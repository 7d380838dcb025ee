import fs from 'node:fs'
import * as recomment from 'recomment'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'

/** The built-in plugins: what the package exports from the list of them. */
export const pluginNames = Array.from(
  fs
    .readFileSync(
      new URL('../../src/plugins/index.ts', import.meta.url),
      'utf8'
    )
    .matchAll(/[{,]\s*(\w+)(?=\s*[,}])/g),
  (match) => match[1]
).filter((name) => typeof recomment[name] === 'function')

/** A processor from a source file to its Markdown document. */
export const toMarkdown = (options) =>
  unified()
    .use(recomment.recommentParse)
    .use(recomment.recommentToMdast, options)
    .use(remarkStringify)

export const messagesOf = (file) =>
  file.messages
    .map(
      ({line, column, reason, ruleId}) =>
        `${line}:${column} ${reason} [${ruleId}]\n`
    )
    .join('')
