import type {Options, Parser, Plugin} from 'prettier'
import {hasPrettier} from './with-prettier.js'
import type {Engine} from './draft.js'
import {isTypeScript, parserFor} from './languages.js'
import {hasJsx, isLoneJsx, isMisread, type Program} from './misreading.js'

const loaders = {
  babel: () => import('prettier/plugins/babel'),
  estree: () => import('prettier/plugins/estree'),
  postcss: () => import('prettier/plugins/postcss'),
  html: () => import('prettier/plugins/html'),
  yaml: () => import('prettier/plugins/yaml'),
  graphql: () => import('prettier/plugins/graphql'),
  markdown: () => import('prettier/plugins/markdown')
}

type Part = keyof typeof loaders

const load = (names: string[]): Promise<Plugin[]> =>
  Promise.all(names.map((name) => loaders[name as Part]() as Promise<Plugin>))

/** Only the parts of Prettier that a parser needs: all of it takes long to load. */
function partsFor(parser: string): string[] {
  if (parser === 'html') return Object.keys(loaders)
  if (/^(?:babel|json)/.test(parser)) return ['babel', 'estree']
  return /^(?:s?css|less)$/.test(parser) ? ['postcss'] : [parser]
}

/** Options about files and plugins, which a sample in a comment has neither of. */
const forSamples: Options = {
  endOfLine: 'lf',
  requirePragma: false,
  insertPragma: false,
  rangeStart: 0,
  rangeEnd: Infinity
}

export const layOutWithPrettier: Engine = async (code, context, given) => {
  const {language, printWidth, isExample} = context
  if (!(await hasPrettier())) return undefined
  const parser = parserFor(language)!
  const plugins = await load(partsFor(parser))
  const options = {
    ...given,
    ...forSamples,
    // Prettier writes `<T,>` unless the name says that JSX cannot occur.
    filepath: isTypeScript(language) ? 'a.ts' : undefined,
    parser,
    printWidth,
    plugins
  } as Options
  let dropsSemicolon = false
  let misread = false

  // The text of a template, or of a fence that is shown, is not ours to lay out.
  if (parser !== 'html') options.embeddedLanguageFormatting = 'off'

  // JSON with comments is often copied into files that reject trailing commas.
  if (parser === 'jsonc') options.trailingComma = 'none'

  if (parser === 'babel' || parser === 'babel-ts') {
    const base = (await import('prettier/plugins/babel')).parsers[
      parser
    ] as Parser
    const parse: Parser['parse'] = async (text, options) => {
      const file = (await base.parse(text, options)) as {program: Program}

      // Babel takes JSX anywhere, but an example is in the language of its file.
      if (isExample && language === 'ts' && hasJsx(file.program)) {
        throw new SyntaxError('Unexpected JSX')
      }

      misread = isMisread(file.program, text, isExample)
      dropsSemicolon = isLoneJsx(file.program, text)
      return file
    }

    options.plugins = [...plugins, {parsers: {[parser]: {...base, parse}}}]
  }

  const {format} = await import('prettier/standalone')
  const text = (await format(code, options)).trimEnd()
  return {
    text: dropsSemicolon ? text.replace(/^;|;$/g, '') : text,
    isMisread: () => misread
  }
}
