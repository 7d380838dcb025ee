// Each formatter takes other keys from other `.editorconfig` files than Prettier does.
import path from 'node:path'
import {findUp, readText} from '../find-up.js'
import {matchesAny} from '../globs.js'
import {relativePath} from '../paths.js'
import type {PrettierConfig} from '../types.js'
import {translate, type Counterparts} from './formatter.js'

export type Properties = Record<string, string>

export interface EditorConfig {
  folder: string
  isRoot: boolean
  sections: Array<{glob: string; properties: Properties}>
}

/** In a section's name, two stars cross folders also within a name, as in `lib/**.js`. */
const toGlob = (name: string): string =>
  name.includes('/')
    ? name.replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, '{*,*/**/*}')
    : name

/** The nearest `.editorconfig`. */
export const findEditorConfig = findUp(
  (folder, names): EditorConfig | undefined => {
    if (!names.has('.editorconfig')) return undefined
    const text = readText(path.join(folder, '.editorconfig'))
    const preamble: Properties = {}
    const sections: EditorConfig['sections'] = []

    for (const line of text.split(/[\r\n]+/)) {
      const glob = /^\s*\[(.+)\]/.exec(line)?.[1]
      const [, key, value] =
        /^\s*(\w+)\s*=\s*([\w-]+)/.exec(line.toLowerCase()) ?? []
      if (glob) sections.push({glob: toGlob(glob), properties: {}})
      else if (key) (sections.at(-1)?.properties ?? preamble)[key] = value!
    }

    return {folder, isRoot: preamble.root === 'true', sections}
  }
)

/** What one `.editorconfig` says of a file. */
export function propertiesIn(
  config: EditorConfig | undefined,
  file: string
): Properties {
  if (!config) return {}
  const name = relativePath(config.folder, file)
  return config.sections
    .filter(({glob}) => matchesAny(glob, name))
    .reduce((all, {properties}) => ({...all, ...properties}), {})
}

/** What every `.editorconfig` above a file says of it, up to the one that is the root. */
export function propertiesOf(file: string, below = file): Properties {
  const folder = path.dirname(below)
  const config = folder === below ? undefined : findEditorConfig(folder)
  return {
    ...(config && !config.isRoot && propertiesOf(file, config.folder)),
    ...propertiesIn(config, file)
  }
}

const counterparts: Counterparts = {
  indent_style: [
    'useTabs',
    [
      ['tab', true],
      ['space', false]
    ]
  ],
  end_of_line: ['endOfLine', ['lf', 'crlf', 'cr'].map((end) => [end, end])]
}

/** An option for a number. A word such as `off` or `unset` gives none. */
export const sizeOption = (option: string, value = ''): PrettierConfig =>
  /^[1-9]\d*$/.test(value) ? {[option]: Number(value)} : {}

/** The options on whose meaning all formatters agree. */
export const commonOptionsOf = (properties: Properties): PrettierConfig =>
  translate(properties, counterparts)
