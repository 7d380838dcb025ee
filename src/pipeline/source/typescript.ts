import type * as TypeScriptEstree from '@typescript-eslint/typescript-estree'
import {requireInstalled} from '#platform'
import type {Estree, Language, Parse} from './parsed.js'
import {parseWithPrettier} from './prettier-parsers.js'
import {SourceError} from './source-error.js'

/** With `.mts`, unlike `.ts`, Prettier does not try the code as JSX too. */
const prettierPaths: Record<Language, string> = {
  jsx: 'source.jsx',
  ts: 'source.mts',
  tsx: 'source.tsx',
  dts: 'source.d.mts'
}

function withInstalled({parse, TSError}: typeof TypeScriptEstree): Parse {
  return (text, language) => {
    try {
      const program = parse(text, {
        filePath: `source.${language === 'dts' ? 'd.ts' : language}`,
        comment: true,
        range: true,
        jsDocParsingMode: 'none',
        loggerFn: false
      })
      return {comments: program.comments, program: () => program}
    } catch (error) {
      if (!(error instanceof TSError)) throw error
      throw new SourceError(error.message, error.location.start.offset)
    }
  }
}

/** A browser or a bundle cannot load our typescript-estree, and uses Prettier's copy. */
function load(): Parse {
  try {
    return withInstalled(
      requireInstalled('#typescript-estree') as typeof TypeScriptEstree
    )
  } catch {
    return (text, language) =>
      parseWithPrettier('typescript', text, prettierPaths[language])
  }
}

let parse: Parse | undefined

const legacyNumber = /^Octal|leading zeros|^Escape sequence '\\[89]'/

/** TypeScript rejects the `010` and `'\1'` of sloppy scripts. Only offsets matter here. */
const withoutOctals = (text: string): string =>
  text.replace(/\b0(?=\d)/g, '1').replace(/(?<=\\)\d/g, '_')

export function parseWithTypeScript(text: string, language: Language): Estree {
  try {
    return (parse ??= load())(text, language)
  } catch (error) {
    const isLegacy =
      error instanceof SourceError && legacyNumber.test(error.message)
    const modern = isLegacy ? withoutOctals(text) : text
    if (modern === text) throw error
    return parseWithTypeScript(modern, language)
  }
}
