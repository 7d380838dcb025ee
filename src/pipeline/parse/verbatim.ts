import type {Dialect} from '../settings.js'
import {leadsFile} from '../source/placement.js'
import type {DocComment, VerbatimReason} from '../tree.js'
import {findQuotes, type Quote} from './quoted.js'

const legal =
  /^\/\*\*!|@(?:license|preserve|copyright|licstart|licend)\b|SPDX-[\w-]+:/i

/** Legal to a reader, though no tool looks for it. */
const notice =
  /^[ \t/*]*(?:copyright\b(?! notice)|\(c\) |©)|(?<![\w@])copyright (?:\(c\)|©|\d{4})|\bLicensed (?:under|to) the\b|Permission is hereby granted|All rights reserved/im

/** Tools find these by their line, or anywhere in the text. */
const pragma =
  /@(?:ts-(?:ignore|expect-error|nocheck|check)|jsx(?:Frag|Runtime|ImportSource)?|(?:jest|vitest)-environment|ngdoc|generated|cc_on)\b|^[ \t/*]*@(?:(?:no)?(?:flow|format|prettier)[ \t*/]*$|flow strict|api[ \t]+\{)/m

const directive =
  /^\/\*\*[\s*]*(?:(?:eslint|oxlint)-(?:disable|enable|env)|eslint [\w@/-]+ ?:|(?:istanbul|[cv]8) ignore|(?:prettier|biome)-ignore|tslint:|js[hl]int |globals? [\w$]+(?::\s?\w+)?\s*(?:,|\*\/)|webpack[A-Z]\w+:|#(?:end)?region\b)/

const banner = /^\/\*\*\*|^[ \t]*\*{3,}|\*{3}\/$|^[ \t]*\*\*[ \t\r\n]/m

/** One cheap test that all of the above fail. */
const suspect =
  /@(?:lic|pres|copy|ts-|jsx|jest|vite|ngdoc|gener|cc_|no[fp]|fl|form|prett|api)|copyright|\(c\)|©|spdx|licensed|hereby|reserved|lint|ignore|jsh|global|webpack[a-z]|region|[^/]\*\*|\*!/i

/** Markers that a tool reads even in quoted code, with a value that must stay on their line. */
const liveInQuotes: Array<{
  pattern: RegExp
  inSamples?: boolean
  onlyLeading?: boolean
}> = [
  // `SPDX-License-Identifier: MIT`, which an indented header has too.
  {pattern: /SPDX-[\w-]+:\s+[^\s`]/i, inSamples: true},
  // `@vitest-environment jsdom`
  {pattern: /@(?:jest|vitest)-environment(?:-options)?\s+[^\s`]/},
  // `@jsx h`, above all code.
  {pattern: /@jsx\w*\s+[^\s`]/, onlyLeading: true}
]

function isLive(
  {kind, start, end}: Quote,
  source: string,
  at: number
): boolean {
  const code = source.slice(start, end)

  return liveInQuotes.some(
    ({pattern, inSamples, onlyLeading}) =>
      (kind === 'span' || inSamples) &&
      pattern.test(code) &&
      (!onlyLeading || leadsFile(source, at))
  )
}

/** A comment without the code that it only shows, such as `@license` in backticks. */
function withoutQuotes(
  node: DocComment,
  source: string,
  {tags}: Dialect
): string {
  const {start, end} = node.position!
  const lastLine = end.offset! - end.column + 1
  let text = ''
  let from = start.offset!

  for (const quote of findQuotes(node.children, source, tags)) {
    // A `@ts-ignore` counts on the last line, whatever that is a part of.
    const to =
      quote.kind === 'sample' ? Math.min(quote.end, lastLine) : quote.end
    if (to <= quote.start || isLive(quote, source, start.offset!)) continue
    text += `${source.slice(from, quote.start)}code `
    from = to
  }

  return text + source.slice(from, end.offset)
}

/** Why a comment must keep its words and lines, if it must. */
export function verbatimReason(
  node: DocComment,
  source: string,
  dialect: Dialect
): VerbatimReason | undefined {
  const {start, end} = node.position!
  const comment = source.slice(start.offset, end.offset)
  if (!suspect.test(comment)) return undefined
  const has = (marker: RegExp): boolean =>
    marker.test(comment) && marker.test(withoutQuotes(node, source, dialect))

  if (has(legal) || (!dialect.formatNotices && notice.test(comment)))
    return 'legal'
  if (has(pragma) || directive.test(comment)) return 'pragma'
  const isTitle =
    /\S[ \t]*\*\*\/$/.test(comment.slice(-40)) && !comment.includes('@')
  return isTitle || banner.test(comment) ? 'banner' : undefined
}
