import type {Options, Parser, Plugin} from 'prettier'
import {hasPrettier} from '../../shared/with-prettier.js'
import type {Engine} from './draft.js'
import {hasJsx, isLoneJsx, isMisread, type Program} from './misreading.js'

const languagesByParser = {
  babel: 'js javascript jsx mjs cjs',
  'babel-ts': 'ts typescript tsx mts cts',
  json: 'json',
  jsonc: 'jsonc',
  css: 'css',
  scss: 'scss',
  less: 'less',
  html: 'html',
  yaml: 'yaml yml',
  graphql: 'graphql gql',
  markdown: 'markdown md'
}

const parsers = new Map(
  Object.entries(languagesByParser).flatMap(([parser, languages]) =>
    languages.split(' ').map((language) => [language, parser] as const)
  )
)

export const canFormat = (language: string): boolean => parsers.has(language)

export const isScript = (language: string): boolean =>
  Boolean(parsers.get(language)?.startsWith('babel'))

/** Without JSX, that is. */
export const isTypeScript = (language: string): boolean =>
  /^(?:[cm]?ts|typescript)$/.test(language)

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
  if (parser === 'html' || parser === 'markdown') return Object.keys(loaders)
  if (/^(?:babel|json)/.test(parser)) return ['babel', 'estree']
  return /^(?:s?css|less)$/.test(parser) ? ['postcss'] : [parser]
}

/** The parsers that Prettier asks for when a template holds another language. */
const embedded = ['css', 'scss', 'html', 'angular', 'graphql', 'markdown']

/** Formats with the plugins given, and again with all if it turns out that a template needs more. */
async function formatOnDemand(code: string, options: Options): Promise<string> {
  const {format} = await import('prettier/standalone')
  if (!code.includes('`') || !/^babel/.test(String(options.parser)))
    return format(code, options)
  let needsAll = false

  function stop(): never {
    needsAll = true
    throw new Error('This parser is not loaded')
  }

  // Prettier takes a function for a parser that is loaded on first use.
  const parsers = Object.fromEntries(embedded.map((name) => [name, stop]))
  const plugins = options.plugins!
  const text = await format(code, {
    ...options,
    plugins: [{parsers} as unknown as Plugin, ...plugins]
  }).catch((error) => (needsAll ? '' : Promise.reject(error)))
  if (!needsAll) return text
  const all = await load(Object.keys(loaders))
  return format(code, {...options, plugins: [...new Set([...all, ...plugins])]})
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
  const parser = parsers.get(language)!
  const plugins = await load(partsFor(parser))
  const options: Options = {
    ...given,
    ...forSamples,
    // Prettier writes `<T,>` unless the name says that JSX cannot occur.
    filepath: isTypeScript(language) ? 'a.ts' : undefined,
    parser,
    printWidth,
    plugins
  }
  let dropsSemicolon = false
  let misread = false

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

  const text = (await formatOnDemand(code, options)).trimEnd()
  return {
    text: dropsSemicolon ? text.replace(/^;|;$/g, '') : text,
    isMisread: () => misread
  }
}
