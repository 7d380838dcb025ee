// Times recomment beside its rivals on published packages.
// Usage: npm run bench [-- [--only command|plugin] CORPUS...]
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {parseArgs} from 'node:util'
import {
  copyOf,
  corpora,
  fetchCorpus,
  installRivals,
  sourcesIn,
  workspace
} from './workspace.js'

const tool = (name) => path.join(workspace, 'node_modules', name)
const recomment = path.join(import.meta.dirname, '../bin/recomment.js')
const oxfmt = [
  tool('.bin/oxfmt'),
  '--config',
  path.join(workspace, 'oxfmt.json')
]
const dependency = (name) =>
  path.join(import.meta.dirname, '../node_modules', name)
/** As in a project, the host is the copy of Prettier that its plugin imports. */
const prettierWith = (install, ...plugins) => [
  install('.bin/prettier'),
  '--no-config',
  ...plugins.flatMap((plugin) => ['--plugin', plugin]),
  '--write'
]
const hosts = {
  'Prettier alone': prettierWith(tool),
  'with the old plugin': prettierWith(
    tool,
    tool('prettier-plugin-jsdoc/dist/index.js')
  ),
  'with ours': [
    ...prettierWith(
      dependency,
      path.join(import.meta.dirname, '../dist/src/integrations/prettier.js')
    ),
    '--recomment-preset=jsdoc'
  ]
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

function seconds(action) {
  const start = performance.now()
  action()
  return (performance.now() - start) / 1000
}

function node(args, {statuses = [0], ...options} = {}) {
  const result = spawnSync(process.execPath, args, {
    maxBuffer: 2 ** 30,
    ...options
  })
  if (!statuses.includes(result.status))
    throw new Error(`${args.join(' ')} failed:\n${result.stderr}`)
  return result
}

const time = (args, options) => seconds(() => node(args, options))

/** Takes turns, so that a slow minute slows all alike. Each entry gives a list of times. */
function race(rounds, entries) {
  const times = Array.from({length: rounds}, () =>
    Object.values(entries).map((measure) => measure())
  )
  return Object.fromEntries(
    Object.keys(entries).map((name, index) => [
      name,
      times[0][index].map((_, step) =>
        median(times.map((round) => round[index][step]))
      )
    ])
  )
}

function megabytes(cwd) {
  const {stderr} = node(
    [
      '-r',
      path.join(import.meta.dirname, 'peak-memory.cjs'),
      recomment,
      '--write',
      '.'
    ],
    {cwd}
  )
  return Math.round(/^peak (\d+)$/m.exec(stderr)[1] / 1024)
}

/** The times of `--write` on a fresh copy, and of `--check` on the result. */
function writeAndCheck(write, check, cwd) {
  return [
    time([...write, '.'], {cwd}),
    // It exits with 1 where a rival's first run left work.
    time([...check, '.'], {cwd, statuses: [0, 1]})
  ]
}

function withPrettierConfig(cwd) {
  fs.writeFileSync(path.join(cwd, '.prettierrc'), '{"singleQuote": true}')
  return cwd
}

const beside = (own, other) =>
  `${own.toFixed(2)} s, ${(own / other).toFixed(1)} times oxfmt's ${other.toFixed(2)} s`

function benchCommand(name, corpus) {
  const ours = [
    [recomment, '--write', '--no-cache'],
    [recomment, '--check', '--no-cache']
  ]
  const times = race(5, {
    oxfmt: () => writeAndCheck(oxfmt, [...oxfmt, '--check'], copyOf(corpus)),
    plain: () => writeAndCheck(...ours, copyOf(corpus)),
    configured: () =>
      writeAndCheck(...ours, withPrettierConfig(copyOf(corpus))),
    cached() {
      const cwd = copyOf(corpus)
      const check = [recomment, '--check', '--cache']
      writeAndCheck(ours[0], check, cwd)
      return [time([...check, '.'], {cwd})]
    }
  })
  const {sample} = corpora[name]
  const input = fs.readFileSync(path.join(corpus, sample))
  const piped = (args, variables) => () => [
    time([...args, '--stdin-filepath', path.basename(sample)], {
      cwd: workspace,
      env: {...process.env, ...variables},
      input
    })
  ]
  const single = race(9, {
    oxfmt: piped(oxfmt),
    ours: piped([recomment]),
    uncompiled: piped([recomment], {NODE_DISABLE_COMPILE_CACHE: '1'})
  })

  return [
    ['--write', beside(times.plain[0], times.oxfmt[0])],
    ['--check', beside(times.plain[1], times.oxfmt[1])],
    ['--write, Prettier config', beside(times.configured[0], times.oxfmt[0])],
    ['--check, Prettier config', beside(times.configured[1], times.oxfmt[1])],
    ['repeated --check', beside(times.cached[0], times.oxfmt[1])],
    ['one file', beside(single.ours[0], single.oxfmt[0])],
    ['one file, no bytecode', beside(single.uncompiled[0], single.oxfmt[0])],
    [
      'peak memory',
      `${megabytes(copyOf(corpus))} MB, and ${megabytes(copyOf(corpus, 10))} MB for ten times the files`
    ]
  ]
}

function benchPlugin(name, corpus) {
  const entries = (target, folder) =>
    Object.fromEntries(
      Object.entries(hosts).map(([host, args]) => [
        host,
        () => {
          const cwd = folder()
          // The old plugin breaks a file of Closure Library, which then fails to parse.
          const statuses = host === 'with the old plugin' ? [0, 2] : [0]
          return [
            time([...args, target], {cwd}),
            time([...args, target], {cwd, statuses})
          ]
        }
      ])
    )
  const list = (times, run = 0) =>
    Object.entries(times)
      .map(([host, own]) => `${host} ${own[run].toFixed(2)} s`)
      .join(', ')
  const sample = path.join('0', corpora[name].sample)
  const whole = race(
    3,
    entries('.', () => copyOf(corpus))
  )
  const {jsdoc} = race(3, {
    jsdoc: () => [
      time([recomment, '--write', '--no-cache', '--preset', 'jsdoc', '.'], {
        cwd: copyOf(corpus)
      })
    ]
  })
  const lead = whole['with the old plugin'][0] / jsdoc[0]

  return [
    ['the package', list(whole)],
    ['the package, formatted', list(whole, 1)],
    [
      'one file',
      list(
        race(
          5,
          entries(sample, () => copyOf(corpus))
        )
      )
    ],
    [
      'the command, jsdoc',
      `${jsdoc[0].toFixed(2)} s, ${lead.toFixed(1)} times as fast as the old plugin`
    ]
  ]
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {only: {type: 'string'}}
})
const parts = Object.entries({
  command: benchCommand,
  plugin: benchPlugin
}).filter(([part]) => (values.only ?? part) === part)

installRivals()
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`
)

for (const name of positionals.length > 0
  ? positionals
  : Object.keys(corpora)) {
  const corpus = fetchCorpus(name)

  for (const [part, bench] of parts) {
    console.log(`\n${name}, ${sourcesIn(corpus).length} files: the ${part}`)
    for (const [label, figure] of bench(name, corpus))
      console.log(`  ${label.padEnd(26)}${figure}`)
  }
}
