// The languages of the samples that can be formatted.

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

/** The name of Prettier's parser for a language. */
export const parserFor = (language: string): string | undefined =>
  parsers.get(language)

export const canFormat = (language: string): boolean => parsers.has(language)

export const isScript = (language: string): boolean =>
  Boolean(parsers.get(language)?.startsWith('babel'))

/** Whether a language is TypeScript without JSX. */
export const isTypeScript = (language: string): boolean =>
  /^(?:[cm]?ts|typescript)$/.test(language)
