import {existsSync} from 'node:fs'
import {parseArgs} from 'node:util'
import {suggest} from '../pipeline/options.js'
import {checkPresetName, targetNames, type PresetName} from '../preset-names.js'
import {UsageError} from '../config/errors.js'
import type {Layer} from '../config/types.js'

interface Flag {
  /** What the help calls its value, if it takes one. */
  value?: string
  short?: string
  /** It may be given several times. */
  multiple?: boolean
  help: string
}

/** Feeds both the parsing and the help. */
const table = {
  write: {short: 'w', help: 'Rewrite the files that change'},
  check: {
    short: 'c',
    help: 'List the files that would change; exit 1 if any'
  },
  diff: {short: 'd', help: 'Show the changes as a unified diff'},
  fix: {help: 'Lint, and apply the fixes that are sure'},
  since: {value: 'REF', help: 'Format only comments changed since a Git ref'},
  init: {help: 'Write a config that follows the existing comments'},
  config: {value: 'FILE', help: 'Use this config for all files'},
  preset: {value: 'NAME', help: 'The preset to run (default: recommended)'},
  target: {
    value: 'NAME',
    help: 'Prepare docs for typedoc, api-extractor or jsdoc'
  },
  'print-width': {value: 'N', help: 'The width of a line (default: 80)'},
  'stdin-filepath': {
    value: 'FILE',
    help: 'Read standard input as if it were FILE'
  },
  'out-dir': {
    value: 'DIR',
    help: 'Write the results under DIR, and leave the sources'
  },
  'source-map': {help: 'With --out-dir, write and link a .map for each file'},
  to: {
    value: 'FORMAT',
    help: 'Write markdown or json docs, or typescript code'
  },
  inject: {value: 'FILE', help: 'With --to markdown, fill the markers in FILE'},
  report: {
    value: 'FILE',
    multiple: true,
    help: 'Write a to-do list (.md) or messages (.json, .sarif)'
  },
  reporter: {
    value: 'NAME',
    help: 'Show messages as text or as github annotations'
  },
  'max-warnings': {
    value: 'N',
    help: 'Exit 1 if there are more than N warnings'
  },
  cache: {help: 'Use the cache also with plugins of your own'},
  'no-cache': {help: 'Neither read nor write the cache'},
  'cache-location': {value: 'FILE', help: 'Keep the cache in FILE'},
  threads: {
    value: 'N',
    help: 'Use N threads (default: by the size of the run)'
  },
  'print-config': {value: 'FILE', help: 'Show the config that applies to FILE'},
  quiet: {short: 'q', help: 'Report only errors'},
  version: {short: 'v', help: 'Show the version'},
  help: {short: 'h', help: 'Show this help'}
} satisfies Record<string, Flag>

type Table = typeof table

export type Flags = {
  [Name in keyof Table]?: Table[Name] extends {multiple: true}
    ? string[]
    : Table[Name] extends {value: string}
      ? string
      : boolean
} & {
  paths: string[]
  /** A config that `--init` tries out before it is written. */
  layer?: Layer
  /** A `--check` that stands in for no mode in a terminal, and does not fail. */
  preview?: boolean
  /** Stands in for `--to typescript`, which writes sources and no documents. */
  toTypeScript?: boolean
}

const entries = Object.entries<Flag>(table)

export function parseFlags(args: string[]): Flags {
  const {values, positionals, tokens} = parseArgs({
    args,
    strict: false,
    tokens: true,
    options: Object.fromEntries(
      entries.map(
        ([name, {value, short, multiple = false}]) =>
          [
            name,
            {
              type: value ? 'string' : 'boolean',
              multiple,
              ...(short && {short})
            }
          ] as const
      )
    )
  })

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = entries.find(([name]) => name === token.name)?.[1]

    if (!flag) {
      const known = entries.map(([name]) => `--${name}`)
      throw new UsageError(
        `Unknown flag \`${token.rawName}\`. ${suggest(token.rawName, known)}`
      )
    }

    if (
      flag.value &&
      (!token.value || (!token.inlineValue && token.value.startsWith('--')))
    ) {
      throw new UsageError(
        `\`${token.rawName}\` needs a value: ${token.rawName} ${flag.value}`
      )
    }

    if (!flag.value && token.value !== undefined) {
      throw new UsageError(`\`${token.rawName}\` takes no value.`)
    }
  }

  const flags = {...values, paths: positionals} as Flags
  const takesAll =
    !flags['stdin-filepath'] && readWorkingFolder.some((name) => flags[name])
  if (takesAll && positionals.length === 0) flags.paths = ['.']
  if (flags.help || flags.version) return flags
  refuseSubcommand(positionals[0])
  checkFlags(flags)
  return flags.to === 'typescript' ? forTypeScript(flags) : flags
}

function forTypeScript({to, ...flags}: Flags): Flags {
  if (!flags['out-dir'] && !flags['stdin-filepath'])
    throw new UsageError(`\`--to ${to}\` needs \`--out-dir\`.`)
  const other = (['preset', 'target'] as const).find((name) => flags[name])
  if (other)
    throw new UsageError(`Cannot use \`--${other}\` with \`--to ${to}\`.`)
  return {...flags, preset: 'closure-to-jsdoc', toTypeScript: true}
}

/** With one of these, no path means the working folder. */
const readWorkingFolder = [
  'init',
  'since',
  'check',
  'write',
  'diff',
  'fix'
] as const

/** What other tools have as subcommands, and our flags for each. */
const subcommands = new Map([
  ['init', '--init'],
  ['check', '--check'],
  ['format', '--write'],
  ['fmt', '--write'],
  ['write', '--write'],
  ['diff', '--diff'],
  ['lint', '--preset lint .'],
  ['fix', '--fix'],
  ['help', '--help'],
  ['version', '--version']
])

/** Stops `recomment check src` before it prints all of `src`. A folder of that name is a path. */
function refuseSubcommand(word = ''): void {
  const flag = subcommands.get(word)
  if (!flag || existsSync(word)) return
  throw new UsageError(
    `There is no file or command \`${word}\`. Did you mean \`recomment ${flag}\`?`
  )
}

/** Flags that cannot be given together. */
const conflicts: Array<[keyof Table, keyof Table]> = [
  ['write', 'check'],
  ['write', 'diff'],
  ['write', 'stdin-filepath'],
  ['out-dir', 'stdin-filepath'],
  ['cache', 'stdin-filepath'],
  ...(['write', 'check', 'diff', 'cache', 'inject'] as const).map(
    (flag): [keyof Table, keyof Table] => [flag, 'out-dir']
  ),
  ...(['write', 'check', 'out-dir', 'to', 'target', 'init'] as const).map(
    (flag): [keyof Table, keyof Table] => ['fix', flag]
  ),
  ['cache', 'to'],
  ['cache', 'no-cache'],
  ['source-map', 'to'],
  ['since', 'out-dir'],
  ['since', 'to'],
  ...(
    [
      'write',
      'check',
      'diff',
      'since',
      'config',
      'target',
      'stdin-filepath',
      'out-dir',
      'to',
      'report',
      'reporter',
      'max-warnings',
      'print-config'
    ] as const
  ).map((flag): [keyof Table, keyof Table] => ['init', flag])
]

function checkTarget({target, preset = 'docs'}: Flags): void {
  if (!target) return

  if (!targetNames.some((name) => name === target)) {
    throw new UsageError(
      `Unknown target \`${target}\`. ${suggest(target, targetNames)}`
    )
  }

  if (preset !== 'docs') {
    throw new UsageError(
      `Cannot use \`--target\` with \`--preset ${preset}\`. Only the docs preset has targets.`
    )
  }
}

function checkFlags(flags: Flags): void {
  if (flags.preset) checkPresetName(flags.preset)
  checkTarget(flags)

  for (const name of ['print-width', 'threads'] as const) {
    if (!/^[1-9]\d*$/.test(flags[name] ?? '1')) {
      throw new UsageError(
        `Cannot use \`${flags[name]}\` for \`--${name}\`. Expected a whole number from 1 up.`
      )
    }
  }

  if (!/^\d+$/.test(flags['max-warnings'] ?? '0')) {
    throw new UsageError(
      `Cannot use \`${flags['max-warnings']}\` for \`--max-warnings\`. Expected a whole number from 0 up.`
    )
  }

  if (flags.to && !['markdown', 'json', 'typescript'].includes(flags.to)) {
    throw new UsageError(
      `Cannot use \`${flags.to}\` for \`--to\`. Expected markdown, json or typescript.`
    )
  }

  if (!['text', 'github'].includes(flags.reporter ?? 'text')) {
    throw new UsageError(
      `Cannot use \`${flags.reporter}\` for \`--reporter\`. Expected text or github.`
    )
  }

  if (flags.inject && flags.to !== 'markdown')
    throw new UsageError('`--inject` needs `--to markdown`.')

  for (const mode of ['write', 'check', 'diff'] as const) {
    if (!flags[mode] || !flags.to || flags.inject) continue
    throw new UsageError(
      `Cannot use \`--${mode}\` with \`--to\`, unless \`--inject\` names a file.`
    )
  }

  if (flags['source-map'] && !flags['out-dir'])
    throw new UsageError('`--source-map` needs `--out-dir`.')

  const hasMode = flags.write || flags.check || flags.diff || flags.fix
  if (flags.cache && !hasMode && flags.preset !== 'lint') {
    throw new UsageError(
      '`--cache` needs `--write`, `--check`, `--diff` or `--preset lint`.'
    )
  }

  for (const report of flags.report ?? []) {
    if (/\.(?:json|md|markdown|sarif)$/i.test(report)) continue
    throw new UsageError(
      `Cannot tell the format of \`${report}\`. Expected a name that ends in .json, .md or .sarif.`
    )
  }

  for (const [a, b] of conflicts) {
    if (flags[a] && flags[b])
      throw new UsageError(`Cannot use \`--${a}\` with \`--${b}\`.`)
  }

  if (flags['stdin-filepath'] && flags.paths.length > 0) {
    throw new UsageError('Cannot use paths with `--stdin-filepath`.')
  }

  if (
    !flags['stdin-filepath'] &&
    !flags['print-config'] &&
    flags.paths.length === 0
  ) {
    throw new UsageError(
      'Nothing to read. Give files, folders or globs, or `--stdin-filepath`. See `--help`.'
    )
  }
}

const purposes: Record<PresetName, string> = {
  recommended: 'Any codebase: tidies and wraps, and never sorts or adds text',
  jsdoc: 'Replaces prettier-plugin-jsdoc, with its options',
  tsdoc: 'Replaces prettier-tsdoc-plugin, with its options',
  'closure-to-tsdoc':
    'Migrates Closure comments to TSDoc, for TypeScript files',
  'closure-to-jsdoc':
    'Migrates Closure comments to JSDoc that TypeScript checks',
  docs: 'Prepares comments for TypeDoc, API Extractor or JSDoc',
  lint: 'Changes nothing; reports dead links, stale tags, broken samples'
}

export function help(): string {
  const rows = entries.map(([name, {short, value, help}]) => {
    const usage = `${short ? `-${short},` : '   '} --${name} ${value ?? ''}`
    return `  ${usage.padEnd(27)}${help}`
  })

  const presets = Object.entries(purposes).map(
    ([name, purpose]) => `  ${name.padEnd(18)}${purpose}`
  )

  return `Usage: recomment [flags] [files, folders or globs]

Formats the doc comments of JavaScript and TypeScript, and leaves the code alone.
--write, --check and --diff read the working folder if no path is given.
Without one of them, the result goes to standard output.
In a terminal, more than one file gives a list of what would change instead.

${rows.join('\n')}

Presets:
${presets.join('\n')}

Config: the nearest recomment.config.json (or .js, .mjs, .cjs, .ts), or the
"recomment" key of a package.json. --init writes one.

Examples:
  recomment --init
  recomment --diff src
  recomment --write --since main
  recomment --write "src/**/*.ts"
  recomment --preset lint --max-warnings 0 src
  recomment --stdin-filepath a.ts < a.ts

Exit codes: 0 fine, 1 --check found changes, a finding is an error or there are
too many warnings, 2 a failure.
`
}
