import path from 'node:path'
import {findUp, readJson} from './find-up.js'
import type {PrettierConfig} from './prettier-config.js'

/** oxfmt's `jsdoc` keys, and the option of prettier-plugin-jsdoc that each is. */
const counterparts = new Map([
  ['addDefaultToDescription', 'jsdocAddDefaultToDescription'],
  ['bracketSpacing', 'jsdocBracketSpacing'],
  ['capitalizeDescriptions', 'jsdocCapitalizeDescription'],
  ['commentLineStrategy', 'jsdocCommentLineStrategy'],
  ['descriptionTag', 'jsdocDescriptionTag'],
  ['descriptionWithDot', 'jsdocDescriptionWithDot'],
  ['keepUnparsableExampleIndent', 'jsdocKeepUnParseAbleExampleIndent'],
  ['lineWrappingStyle', 'jsdocLineWrappingStyle'],
  ['preferCodeFences', 'jsdocPreferCodeFences'],
  ['separateReturnsFromParam', 'jsdocSeparateReturnsFromParam'],
  ['separateTagGroups', 'jsdocSeparateTagGroups']
])

/** oxfmt's default differs from Prettier's. */
const printWidth = 100

/** The nearest oxfmt config, as the Prettier options that say the same. */
export const findOxfmtConfig = findUp(
  (folder, names): PrettierConfig | undefined => {
    const name = ['.oxfmtrc.json', '.oxfmtrc.jsonc'].find((name) =>
      names.has(name)
    )
    if (!name) return undefined
    const {jsdoc, ...shared} = readJson(
      path.join(folder, name)
    ) as PrettierConfig
    const own = Object.entries(
      typeof jsdoc === 'object' ? (jsdoc ?? {}) : {}
    ).filter(([key]) => counterparts.has(key))
    return {
      printWidth,
      ...shared,
      ...Object.fromEntries(
        own.map(([key, value]) => [counterparts.get(key), value])
      )
    }
  }
)
