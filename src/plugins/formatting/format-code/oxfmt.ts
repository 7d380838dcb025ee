import type * as Oxc from 'oxc-parser'
import type * as Oxfmt from 'oxfmt'
import {importInstalled} from '../../../pipeline/kit.js'
import type {Engine} from './draft.js'
import {isScript, isTypeScript} from './languages.js'
import {isMisread, type Program} from './misreading.js'
import {mostWidth} from './no-limit.js'

interface Tools {
  format: typeof Oxfmt.format
  parse: typeof Oxc.parseSync
}

let tools: Promise<Tools | undefined> | undefined

/** Both are native, and may have no binary for a platform. */
async function load(): Promise<Tools | undefined> {
  try {
    const {format} = (await importInstalled('oxfmt')) as typeof Oxfmt
    await format('a.js', '')
    const oxc = (await importInstalled('oxc-parser')) as typeof Oxc
    return {format, parse: oxc.parseSync}
  } catch {
    return undefined
  }
}

/** Prettier's options that oxfmt shares. Its own, such as sorting imports, are not for samples. */
const shared = new Set(
  `useTabs tabWidth singleQuote jsxSingleQuote quoteProps trailingComma semi
  arrowParens bracketSpacing bracketSameLine objectWrap singleAttributePerLine`.split(
    /\s+/
  )
)

/** oxc has no guard against code that nests deeper than its stack. */
const mostBrackets = 400

/** Lays out a script as Prettier would, several times as fast. */
export const layOutWithOxfmt: Engine = async (code, context, given) => {
  const {language, printWidth, isExample} = context
  // A lone element would gain a semicolon.
  if (!isScript(language) || /^\s*</.test(code)) return undefined
  if (
    code.length > mostBrackets * 10 ||
    code.split(/[([{<]/).length > mostBrackets
  )
    return undefined
  const {format, parse} = (await (tools ??= load())) ?? {}
  if (!format || !parse) return undefined
  const name = isTypeScript(language)
    ? 'a.ts'
    : language === 'tsx'
      ? 'a.tsx'
      : 'a.jsx'
  const options = Object.entries(given).filter(([key]) => shared.has(key))

  const {code: text, errors} = await format(name, code, {
    ...Object.fromEntries(options),
    embeddedLanguageFormatting: 'off',
    printWidth: Math.min(printWidth, mostWidth)
  })
  if (errors[0]) throw new SyntaxError(errors[0].message)

  return {
    text: text.trimEnd(),
    isMisread() {
      const {program} = parse(name, code, {preserveParens: false})
      return isMisread(program as Program, code, isExample)
    }
  }
}
