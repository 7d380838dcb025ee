import path from 'node:path'
import {is} from '../../pipeline/options.js'
import {inConfig} from '../config-file.js'
import {findUp, namesIn, packageKey} from '../find-up.js'
import {matchesPath} from '../globs.js'
import {relativePath} from '../paths.js'
import type {PrettierConfig} from '../types.js'
import {commonOptionsOf, propertiesOf, sizeOption} from './editorconfig.js'
import {
  commonStyle,
  readSection,
  sectionAt,
  translate,
  type Counterparts,
  type Formatter,
  type Section
} from './formatter.js'

const counterparts: Counterparts = {
  lineWidth: ['printWidth', is.integer(1)],
  indentWidth: ['tabWidth', is.integer(1)],
  useTabs: ['useTabs', is.boolean],
  singleQuote: ['singleQuote', is.boolean],
  semiColons: ['semi', is.boolean],
  spaceSurroundingProperties: ['bracketSpacing', is.boolean],
  useEditorConfig: ['useEditorConfig', is.boolean],
  newLineKind: [
    'endOfLine',
    [
      ['lf', 'lf'],
      ['crlf', 'crlf']
    ]
  ],
  quoteProps: [
    'quoteProps',
    [
      ['asNeeded', 'as-needed'],
      ['consistent', 'consistent'],
      ['preserve', 'preserve']
    ]
  ],
  trailingCommas: [
    'trailingComma',
    [
      ['never', 'none'],
      ['always', 'all'],
      ['onlyMultiLine', 'all']
    ]
  ]
}

function fileIn(folder: string): string | undefined {
  const name = ['deno.json', 'deno.jsonc'].find((name) =>
    namesIn(folder).has(name)
  )
  return name && path.join(folder, name)
}

function optionsIn(folder: string): PrettierConfig {
  const file = fileIn(folder)
  if (!file) return {}

  return inConfig(file, () => {
    const fmt = sectionAt(readSection(file), 'fmt')
    const options = translate(fmt, counterparts)
    // `fmt.options` is the old place, which counts only if the new one is empty.
    return Object.keys(options).length > 0
      ? options
      : translate(sectionAt(fmt, 'options'), counterparts)
  })
}

/** A list of members may stand alone, or under a key of an object. */
function globsIn(value: unknown, key: string): string[] | undefined {
  const list = Array.isArray(value)
    ? value
    : (value as Section | undefined)?.[key]
  return Array.isArray(list) ? list.map(String) : undefined
}

/** The nearest workspace, whether Deno's config or package.json lists its members. */
const findWorkspace = findUp((folder, names) => {
  const file = fileIn(folder)
  const lists = [
    file &&
      globsIn(inConfig(file, () => readSection(file)).workspace, 'members'),
    names.has('package.json') &&
      globsIn(
        packageKey(path.join(folder, 'package.json'), 'workspaces'),
        'packages'
      )
  ].filter((list) => Array.isArray(list))
  return lists.length > 0 ? {folder, globs: lists.flat()} : undefined
})

/** What a folder inherits, as a member, from the root of a workspace. */
function inheritedBy(folder: string): PrettierConfig {
  const workspace = findWorkspace(path.dirname(folder))
  if (!workspace) return {}
  const name = relativePath(workspace.folder, folder)
  const isMember =
    workspace.globs
      .findLast((glob) => matchesPath(glob.replace(/^!|\/$/g, ''), name))
      ?.startsWith('!') === false
  return isMember ? optionsIn(workspace.folder) : {}
}

function editorOptionsOf(file: string): PrettierConfig {
  const properties = propertiesOf(file)
  const {indent_style, indent_size = indent_style, tab_width} = properties
  return {
    ...commonOptionsOf(properties),
    ...sizeOption('printWidth', properties.max_line_length),
    ...sizeOption('tabWidth', indent_size === 'tab' ? tab_width : indent_size)
  }
}

export const findDenoConfig = findUp((folder): Formatter | undefined => {
  const file = fileIn(folder)
  if (!file) return undefined
  const {useEditorConfig = true, ...options} = {
    ...inheritedBy(folder),
    ...optionsIn(folder)
  }

  return {
    file,
    hasOverrides: false,
    styleOf: (source) => ({
      defaults: {
        ...commonStyle,
        printWidth: 80,
        quoteProps: 'preserve',
        ...(useEditorConfig ? editorOptionsOf(source) : {})
      },
      options
    })
  }
})
