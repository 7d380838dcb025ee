// What a Markdown file may hold beyond CommonMark: GFM, formulas and front matter.
import type {Literal} from 'mdast'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import {gfmFromMarkdown, gfmToMarkdown} from 'mdast-util-gfm'
import {mathFromMarkdown, mathToMarkdown} from 'mdast-util-math'
import type {Handle} from 'mdast-util-to-markdown'
import {gfm} from 'micromark-extension-gfm'
import {math} from 'micromark-extension-math'
import type {Construct, Extension} from 'micromark-util-types'
import {spanOf, textOf, type Line} from '../parse/lines.js'
import {anyOf} from '../../patterns.js'
import type {Dialect} from '../settings.js'
import type {AnyNode} from '../tree.js'

const dollar = '$'.charCodeAt(0)

/**
 * Text between two dollar signs that is no formula. It is tested with both
 * signs and the character that follows.
 */
const notFormula = anyOf([
  /^\$[^$][^]*\d$/, // $5 to $6
  /^\$[^\s$][^]*\s\$[^]$/, // $HOME or $PATH
  /\]\(/ // $a [b](c$d)
])

function isFormula(source: string, next: string): boolean {
  // In "$a or `$b`", the formula would end inside a code span.
  const cutsCode = source.split('`').length % 2 === 0
  return !cutsCode && !notFormula.test(source + next)
}

/** remark-math's syntax, which alone would pair any two dollar signs. */
function formulas(): Extension {
  const extension = math()
  const inline = extension.text![dollar] as Construct

  const tokenize: Construct['tokenize'] = function (effects, ok, nok) {
    const start = this.now()

    return inline.tokenize.call(
      this,
      effects,
      (code) => {
        const source = this.sliceSerialize({start, end: this.now()})
        const next = code && code > 0 ? String.fromCharCode(code) : ' '
        return isFormula(source, next) ? ok(code) : nok(code)
      },
      nok
    )
  }

  return {...extension, text: {[dollar]: {...inline, tokenize}}}
}

/** GFM's second search for addresses makes nodes with no position, which cannot be copied. */
const withPositions = (
  extension: FromMarkdownExtension
): FromMarkdownExtension =>
  extension.enter?.literalAutolink ? {...extension, transforms: []} : extension

const fences = {yaml: '---', toml: '+++'}

const frontMatterHandlers = Object.fromEntries(
  Object.entries(fences).map(([type, fence]): [string, Handle] => [
    type,
    ({value}: Literal) => [fence, value, fence].filter(Boolean).join('\n')
  ])
)

/** The front matter that opens a file, as remark-frontmatter would give it. */
export function frontMatterOf(lines: Line[]): AnyNode | undefined {
  const opener = lines[0]!.text.trimEnd()
  const type = Object.entries(fences).find(([, fence]) => fence === opener)?.[0]
  if (!type) return undefined
  const closers = type === 'yaml' ? [opener, '...'] : [opener]
  const last = lines.findIndex(
    ({text}, index) => index > 0 && closers.includes(text.trimEnd())
  )
  if (last === -1) return undefined
  const value = lines.slice(1, last).map(textOf).join('\n')
  return {type, value, position: spanOf(lines[0]!, lines[last]!)} as AnyNode
}

/** A processor's dialect, with this syntax below that of its plugins. */
export const withFileSyntax = (dialect: Dialect): Dialect => ({
  ...dialect,
  micromark: [gfm(), formulas(), ...dialect.micromark],
  fromMarkdown: [
    ...gfmFromMarkdown(),
    mathFromMarkdown(),
    ...dialect.fromMarkdown.flat()
  ].map(withPositions),
  toMarkdown: [
    gfmToMarkdown(),
    mathToMarkdown(),
    {handlers: frontMatterHandlers},
    ...dialect.toMarkdown
  ]
})
