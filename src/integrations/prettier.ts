import {createRequire} from 'node:module'
import type {Parser, ParserOptions, Plugin} from 'prettier'
import {options} from './prettier-plugin/options.js'
import {warnOfOrder} from './prettier-plugin/order.js'
import {astFormats, parse, preprocess} from './prettier-plugin/parse.js'

export {options}

const require = createRequire(import.meta.url)

/**
 * Prettier's own parser for a language. It answers `hasPragma` and `locStart`,
 * which Prettier calls without the options that would show the next plugin.
 */
function ownParser(name: string): Parser {
  const format = astFormats[name]
  const [plugin, parser] =
    format === 'mdast'
      ? ['markdown', 'markdown']
      : format === 'html' || format === 'svelte-ast'
        ? ['html', 'html']
        : ['babel', 'babel']
  return (require(`prettier/plugins/${plugin}`) as Plugin).parsers![parser]!
}

/** Each stands in front of the parser that would run without this plugin. */
export const parsers: Record<string, Parser> = Object.fromEntries(
  Object.entries(astFormats).map(([name, astFormat]) => [
    name,
    {
      astFormat,
      hasPragma: (text: string) => ownParser(name).hasPragma!(text),
      hasIgnorePragma: (text: string) =>
        ownParser(name).hasIgnorePragma?.(text) ?? false,
      locStart: (node: unknown) => ownParser(name).locStart(node),
      locEnd: (node: unknown) => ownParser(name).locEnd(node),
      preprocess,
      parse: (text: string, given: ParserOptions) =>
        parse(name, parsers, text, given)
    }
  ])
)

void warnOfOrder()

const plugin: Plugin = {options, parsers}

export default plugin
