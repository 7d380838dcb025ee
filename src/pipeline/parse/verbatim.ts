import type {VerbatimReason} from '../tree.js'

const legal =
  /^\/\*\*!|@(?:license|preserve|copyright|licstart|licend)\b|SPDX-[\w-]+:/i

/** Legal to a reader, though no tool looks for it. */
const notice =
  /^[ \t/*]*(?:copyright\b(?! notice)|\(c\) |©)|\bcopyright (?:\(c\)|©|\d{4})|\bLicensed (?:under|to) the\b|Permission is hereby granted|All rights reserved/im

/** Tools find these by their line, or anywhere in the text. */
const pragma =
  /@(?:ts-(?:ignore|expect-error|nocheck|check)|jsx(?:Frag|Runtime|ImportSource)?|(?:jest|vitest)-environment|ngdoc|generated|cc_on)\b|^[ \t/*]*@(?:(?:no)?(?:flow|format|prettier)[ \t*/]*$|flow strict|api[ \t]+\{)/m

const directive =
  /^\/\*\*[\s*]*(?:(?:eslint|oxlint)-(?:disable|enable|env)|eslint [\w@/-]+ ?:|(?:istanbul|[cv]8) ignore|(?:prettier|biome)-ignore|tslint:|js[hl]int |globals? [\w$]+(?::\s?\w+)?\s*(?:,|\*\/)|webpack[A-Z]\w+:|#(?:end)?region\b)/

const banner = /^\/\*\*\*|^[ \t]*\*{3,}|\*{3}\/$|^[ \t]*\*\*[ \t\r\n]/m

/** One cheap test that all of the above fail. */
const suspect =
  /@(?:lic|pres|copy|ts-|jsx|jest|vite|ngdoc|gener|cc_|no[fp]|fl|form|prett|api)|copyright|\(c\)|©|spdx|licensed|hereby|reserved|lint|ignore|jsh|global|webpack[a-z]|region|[^/]\*\*|\*!/i

/** Why a comment must keep its words and lines, if it must. */
export function verbatimReason(
  comment: string,
  formatNotices: boolean
): VerbatimReason | undefined {
  if (!suspect.test(comment)) return undefined
  if (legal.test(comment) || (!formatNotices && notice.test(comment)))
    return 'legal'
  if (pragma.test(comment) || directive.test(comment)) return 'pragma'
  const isTitle =
    /\S[ \t]*\*\*\/$/.test(comment.slice(-40)) && !comment.includes('@')
  return isTitle || banner.test(comment) ? 'banner' : undefined
}
