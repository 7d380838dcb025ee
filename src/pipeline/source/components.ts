import type {ParserName} from '../settings.js'
import {
  endOf,
  parseEstree,
  startOf,
  type Estree,
  type EstreeNode,
  type Language
} from './estree.js'
import {SourceError} from './source-error.js'
import {childrenOf, type Syntax} from './syntax.js'

/** A stretch of code in a file of markup. */
export interface Script {
  start: number
  end: number
  language: Language
}

export const isComponent = (path: string | undefined): boolean =>
  /\.(?:vue|svelte|astro|html?)$/i.test(path ?? '')

const frontMatter = /^(\s*---[ \t]*(?:\r\n?|\n))([^]*?)^---[ \t]*$/m
const markup = /<!--|<([a-z][^\s/<>]*)((?:"[^"]*"|'[^']*'|[^<>"'])*)>/gi
const rawText = /^(?:script|style|textarea|title|xmp)$/i

const attribute = (attributes: string, name: string): string | undefined =>
  new RegExp(String.raw`(?:^|\s)${name}\s*=\s*["']?([^\s"']*)`, 'i')
    .exec(attributes)?.[1]
    ?.toLowerCase()

function languageOf(
  attributes: string,
  fallback: Language
): Language | undefined {
  const name =
    attribute(attributes, 'lang') ??
    attribute(attributes, 'type')?.replace(/^\w+\/(?:x-)?/, '')
  if (name === 'ts' || name === 'typescript') return 'ts'
  if (name === 'tsx') return 'tsx'
  // Other types are data, such as JSON and templates.
  return !name || /^(?:module|jsx?|javascript|ecmascript|babel)$/.test(name)
    ? fallback
    : undefined
}

/** The code of a Vue, Svelte, Astro or HTML file. Nothing for any other file. */
export function findScripts(
  text: string,
  path: string | undefined
): Script[] | undefined {
  if (!isComponent(path)) return undefined
  const isAstro = /\.astro$/i.test(path!)
  const scripts: Script[] = []
  const matter = isAstro ? frontMatter.exec(text) : null
  markup.lastIndex = 0

  if (matter?.index === 0) {
    scripts.push({
      start: matter[1]!.length,
      end: matter[1]!.length + matter[2]!.length,
      language: 'ts'
    })
    markup.lastIndex = matter[0].length
  }

  for (let match; (match = markup.exec(text));) {
    const [, name, attributes = ''] = match
    const start = markup.lastIndex
    // A tag in a string of a template expression is text.
    const isQuoted =
      /["'`]/.test(text[match.index - 1] ?? '') && !/\.html?$/i.test(path!)
    if (name && (!rawText.test(name) || attributes.endsWith('/') || isQuoted))
      continue
    const closer = new RegExp(name ? `</${name}[\\s>]` : '-->', 'gi')
    closer.lastIndex = start
    const end = closer.exec(text)?.index
    if (end === undefined) break
    const language =
      name?.toLowerCase() === 'script' &&
      languageOf(attributes, isAstro ? 'ts' : 'jsx')
    if (language) scripts.push({start, end, language})
    markup.lastIndex = end
  }

  return scripts
}

function shift(root: EstreeNode, by: number): void {
  const seen = new Set<Syntax>([root])

  for (const node of seen) {
    node.range = [startOf(node) + by, endOf(node) + by]
    for (const child of childrenOf(node)) seen.add(child)
  }
}

/** Parses the scripts of a file as one program, with places in the whole file. */
export function parseScripts(
  text: string,
  scripts: Script[],
  parser: ParserName
): Estree {
  // A script with no doc comment is not parsed. It may be a template for
  // another language, and would only fail.
  const parts = scripts
    .filter(({start, end}) => text.slice(start, end).includes('/**'))
    .map(({start, end, language}) => {
      try {
        return {
          start,
          estree: parseEstree(text.slice(start, end), [language], parser)
        }
      } catch (error) {
        throw error instanceof SourceError
          ? new SourceError(error.message, error.offset + start)
          : error
      }
    })

  return {
    comments: parts.flatMap(({start, estree}) =>
      estree.comments.map((comment) => ({
        start: startOf(comment) + start,
        end: endOf(comment) + start
      }))
    ),
    program() {
      const body = parts.flatMap(({start, estree}) => {
        const program: Syntax = estree.program()
        shift(program, start)
        return program.body as Syntax[]
      })

      return {type: 'Program', body, start: 0, end: text.length}
    }
  }
}
