import path from 'node:path'
import {is} from '../../pipeline/options.js'
import {inConfig} from '../config-file.js'
import {findUp} from '../find-up.js'
import {
  commonStyle,
  readSection,
  sectionAt,
  translate,
  type Counterparts,
  type Formatter
} from './formatter.js'

const counterparts: Counterparts = {
  lineWidth: ['printWidth', is.integer(1)],
  indentWidth: ['tabWidth', is.integer(1)],
  useTabs: ['useTabs', is.boolean],
  singleQuote: ['singleQuote', is.boolean],
  semiColons: ['semi', is.boolean],
  spaceSurroundingProperties: ['bracketSpacing', is.boolean],
  trailingCommas: [
    'trailingComma',
    [
      ['never', 'none'],
      ['always', 'all'],
      ['onlyMultiLine', 'all']
    ]
  ]
}

export const findDenoConfig: (
  folder: string
) => (Formatter & {isWorkspace: boolean}) | undefined = findUp(
  (folder, names) => {
    const name = ['deno.json', 'deno.jsonc'].find((name) => names.has(name))
    if (!name) return undefined
    const file = path.join(folder, name)
    const parent = path.dirname(folder)
    const above = parent === folder ? undefined : findDenoConfig(parent)

    return inConfig(file, () => {
      const config = readSection(file)
      const fmt = sectionAt(config, 'fmt')
      return {
        file,
        defaults: {...commonStyle, printWidth: 80},
        options: {
          // A member of a workspace inherits from its root.
          ...(above?.isWorkspace && above.options),
          ...translate({...sectionAt(fmt, 'options'), ...fmt}, counterparts)
        },
        overrides: [],
        isWorkspace: 'workspace' in config
      }
    })
  }
)
