// Times recomment beside its rivals on published packages. Usage: npm run bench [-- CORPUS...]
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {parse as parseWithCommentParser} from 'comment-parser'
import {parseSync} from 'oxc-parser'
import {recommentParse} from 'recomment'
import {unified} from 'unified'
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
const plugin = [
  tool('.bin/prettier'),
  '--no-config',
  '--plugin',
  tool('prettier-plugin-jsdoc/dist/index.js'),
  '--write',
  '.'
]

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

function seconds(action) {
  const start = performance.now()
  action()
  return (performance.now() - start) / 1000
}

function node(args, options) {
  const result = spawnSync(process.execPath, args, {
    maxBuffer: 2 ** 30,
    ...options
  })
  if (result.status !== 0)
    throw new Error(`${args.join(' ')} failed:\n${result.stderr}`)
  return result
}

const time = (args, options) => seconds(() => node(args, options))

/** Takes turns, so that a slow minute slows all alike. */
function race(rounds, entries) {
  const times = Array.from({length: rounds}, () =>
    Object.values(entries).map((measure) => measure())
  )
  return Object.fromEntries(
    Object.keys(entries).map((name, index) => [
      name,
      median(times.map((round) => round[index]))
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

/** Microseconds for each comment, with the comments found already. */
function parsingCosts(corpus) {
  const files = sourcesIn(corpus).map((file) => {
    const value = fs.readFileSync(path.join(corpus, file), 'utf8')
    const comments = parseSync(file, value).comments.filter(
      ({type, value}) => type === 'Block' && value[0] === '*'
    )
    return {
      value,
      comments,
      texts: comments.map(({start, end}) => value.slice(start, end))
    }
  })
  const count = files.reduce((sum, {comments}) => sum + comments.length, 0)

  const times = race(3, {
    recomment() {
      const processor = unified().use(recommentParse)
      return seconds(() =>
        files.map(
          ({value, comments}) =>
            processor.parse({
              value,
              data: {estree: {type: 'Program', comments}}
            }).children.length
        )
      )
    },
    'comment-parser': () =>
      seconds(() =>
        files.forEach(({texts}) =>
          texts.forEach((text) =>
            parseWithCommentParser(text, {spacing: 'preserve'})
          )
        )
      )
  })

  return Object.entries(times).map(
    ([name, total]) => `${name} ${((total / count) * 1e6).toFixed(0)} µs`
  )
}

installRivals()
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`
)

for (const name of process.argv.length > 2
  ? process.argv.slice(2)
  : Object.keys(corpora)) {
  const corpus = fetchCorpus(name)
  const input = fs.readFileSync(path.join(corpus, corpora[name].sample))

  const whole = race(5, {
    oxfmt: () => time([...oxfmt, '.'], {cwd: copyOf(corpus)}),
    recommended: () => time([recomment, '--write', '.'], {cwd: copyOf(corpus)}),
    jsdoc: () =>
      time([recomment, '--write', '--preset', 'jsdoc', '.'], {
        cwd: copyOf(corpus)
      }),
    cached() {
      const [args, cwd] = [
        [recomment, '--write', '--cache', '.'],
        copyOf(corpus)
      ]
      node(args, {cwd})
      return time(args, {cwd})
    }
  })
  const rival = time(plugin, {cwd: copyOf(corpus)})
  const single = race(15, {
    oxfmt: () =>
      time([...oxfmt, '--stdin-filepath', 'a.js'], {cwd: workspace, input}),
    recomment: () =>
      time([recomment, '--stdin-filepath', 'a.js'], {cwd: workspace, input})
  })
  const beside = (own, other) =>
    `${own.toFixed(2)} s, ${(own / other).toFixed(2)} times oxfmt's ${other.toFixed(2)} s`

  console.log(`\n${name}: ${sourcesIn(corpus).length} files
  recommended     ${beside(whole.recommended, whole.oxfmt)}
  with --cache    ${beside(whole.cached, whole.oxfmt)}
  jsdoc           ${whole.jsdoc.toFixed(2)} s, ${(rival / whole.jsdoc).toFixed(1)} times as fast as the plugin's ${rival.toFixed(0)} s
  one file        ${beside(single.recomment, single.oxfmt)}
  peak memory     ${megabytes(copyOf(corpus))} MB, and ${megabytes(copyOf(corpus, 10))} MB for ten times the files
  parsing alone   ${parsingCosts(corpus).join(', ')} for each comment`)
}
