import {anyOf} from '../../patterns.js'
import {opensWithDirective} from '../../syntax/tool-directives.js'
import type {Dialect} from '../settings.js'
import {leadsFile} from '../source/placement.js'
import type {DocComment, VerbatimReason} from '../tree.js'
import {findQuotes, type Quote} from './quoted.js'

/** Minifiers and licence scanners look for these. */
const legal = anyOf(
  [
    /^\/\*\*!/, // `/**! lib v1.0`
    /@(?:license|preserve|copyright)\b/, // `@license MIT`
    /@lic(?:start|end)\b/, // `@licstart The following is the entire notice`
    /SPDX-[\w-]+:/ // `SPDX-License-Identifier: MIT`
  ],
  'i'
)

/** A legal notice in plain words, which no tool looks for. */
const notice = anyOf(
  [
    /^[ \t/*]*copyright\b(?! notice)/, // `Copyright The Authors`
    /^[ \t/*]*(?:\(c\) |©)/, // `(c) The Authors`
    /(?<![\w@])copyright (?:\(c\)|©|\d{4})/, // `lib, copyright 2020`
    /\bLicensed (?:under|to) the\b/, // `Licensed under the Apache License`
    /Permission is hereby granted/,
    /All rights reserved/
  ],
  'im'
)

/** Tools find these anywhere in the text, or by their line. */
const pragma = anyOf(
  [
    /@ts-(?:ignore|expect-error|nocheck|check)\b/, // `@ts-ignore`
    /@jsx(?:Frag|Runtime|ImportSource)?\b/, // `@jsx h`
    /@(?:jest|vitest)-environment\b/, // `@jest-environment jsdom`
    /@(?:ngdoc|generated|cc_on)\b/, // `@ngdoc directive`
    /^[ \t/*]*@(?:no)?(?:flow|format|prettier)[ \t*/]*$/, // `@flow`, alone
    /^[ \t/*]*@flow strict/, // `@flow strict-local`
    /^[ \t/*]*@api[ \t]+\{/ // `@api {get} /users`
  ],
  'm'
)

/** Marks such as `/**#@+` or `/**----`, which on a line of their own would be text. */
const decoratedOpener = /^\/\*\*[-.,;:=#@+~]+[ \t]*[\r\n]/

const banner = anyOf(
  [
    /^\/\*\*\*/, // An opener of three stars or more.
    decoratedOpener,
    /^[ \t]*\*{3,}/, // A line that starts with three or more.
    /\*{3}\/$/, // A closer of three or more.
    /^[ \t]*\*\*[ \t\r\n]/ // A gutter of two stars.
  ],
  'm'
)

/** One cheap test that most comments fail, and that all of the above pass. */
const suspect = anyOf(
  [
    /@(?:lic|pres|copy)|spdx|\*!/, // legal
    /copyright|\(c\)|©|licensed|hereby|rights res/, // notice
    /@(?:ts-|jsx|jest|vite|ngdoc|gener|cc_)/, // pragma, anywhere
    /@(?:no[fp]|fl|form|prett|api)/, // pragma, by its line
    /\*\*\*|\*\*\/|[\n\r\u2028\u2029][ \t]*\*\*/, // banner
    decoratedOpener
  ],
  'i'
)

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

const mayBeVerbatim = (comment: string): boolean =>
  suspect.test(comment) || opensWithDirective(comment)

/** Why a comment must keep its words and lines, if it must. */
export function verbatimReason(
  node: DocComment,
  source: string,
  dialect: Dialect
): VerbatimReason | undefined {
  const {start, end} = node.position!
  const comment = source.slice(start.offset, end.offset)
  if (!mayBeVerbatim(comment)) return undefined
  const has = (marker: RegExp): boolean =>
    marker.test(comment) && marker.test(withoutQuotes(node, source, dialect))

  if (has(legal) || (!dialect.formatNotices && notice.test(comment)))
    return 'legal'
  if (has(pragma) || opensWithDirective(comment)) return 'pragma'
  const isTitle =
    /\S[ \t]*\*\*\/$/.test(comment.slice(-40)) && !comment.includes('@')
  return isTitle || banner.test(comment) ? 'banner' : undefined
}
