// The comments that instruct other tools, such as `// @ts-expect-error`.
import {anyOf, inTurn} from '../patterns.js'

/** How a tool finds the code that its directive governs. */
const byReach = {
  /** The very next line, whatever is on it. */
  nextLine: anyOf([
    /[-:]disable-next-line/, // `// eslint-disable-next-line`
    /\$Flow(?:FixMe|ExpectedError)/
  ]),
  /** The next line that is neither blank nor a `//` comment. */
  nextLineOfCode: /@ts-(?:ignore|expect-error)/,
  /** The next node. Some of these tools allow nothing in between. */
  nextNode: inTurn([
    /^\s*\/[/*]\s*/,
    anyOf([
      /[\w-]+-ignore(?![\w-])/, // `// biome-ignore lint: why`
      /[\w:]+ ignore next\b/ // `/* c8 ignore next */`
    ])
  ])
}

/** Whether a line of JavaScript holds a directive with this reach. */
export const governs = (line: string, reach: keyof typeof byReach): boolean =>
  byReach[reach].test(line)

/** Whether a line turns off another linter's rule for the doc comment below it. */
export const waivesCommentRule = (line: string): boolean =>
  governs(line, 'nextLine') && /[jt]sdoc/.test(line)

const firstWords = inTurn([
  /^(?:\/\*\*[\s*]*)?/,
  anyOf([
    /(?:eslint|oxlint)-(?:disable|enable|env)/, // `eslint-disable-next-line`
    /eslint [\w@/-]+ ?:/, // `eslint no-console: off`
    /(?:istanbul|[cv]8) ignore/, // `c8 ignore next`
    /(?:prettier|biome)-ignore/, // `biome-ignore lint: why`
    /tslint:|js[hl]int /, // `tslint:disable`, `jshint strict`
    /globals? [\w$]+(?::\s?\w+)?\s*(?:,|\*\/|$)/, // `global window, document`
    /webpack[A-Z]\w+:/, // `webpackChunkName: "a"`
    /[@#]__[A-Z_]+__\s*\*\//, // `@__PURE__`, alone
    /#(?:end)?region\b/ // `#region Helpers`
  ])
])

/** Whether a doc comment, or the text of its description, opens with a directive. */
export const opensWithDirective = (text: string): boolean =>
  firstWords.test(text)
