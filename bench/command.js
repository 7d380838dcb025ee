// The command that formats, beside oxfmt.
import fs from 'node:fs'
import path from 'node:path'
import {megabytes, race, recomment, time, tool} from './measure.js'
import {copyOf, workspace} from './workspace.js'

const oxfmt = [
  tool('.bin/oxfmt'),
  '--config',
  path.join(workspace, 'oxfmt.json')
]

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

export function benchCommand({folder: corpus, sample}, runs = 5) {
  const ours = [
    [recomment, '--write', '--no-cache'],
    [recomment, '--check', '--no-cache']
  ]
  const times = race(runs, {
    oxfmt: () => writeAndCheck(oxfmt, [...oxfmt, '--check'], copyOf(corpus)),
    plain: () => writeAndCheck(...ours, copyOf(corpus)),
    configured: () =>
      writeAndCheck(...ours, withPrettierConfig(copyOf(corpus))),
    cached() {
      const cwd = copyOf(corpus)
      // Inside the copy, so that each run fills a new cache.
      const check = [
        recomment,
        '--check',
        '--cache',
        '--cache-location',
        '.cache'
      ]
      writeAndCheck(ours[0], check, cwd)
      return [time([...check, '.'], {cwd})]
    }
  })
  const input = fs.readFileSync(path.join(corpus, sample))
  const piped = (args, variables) => () => [
    time([...args, '--stdin-filepath', path.basename(sample)], {
      cwd: workspace,
      env: {...process.env, ...variables},
      input
    })
  ]
  const single = race(runs * 2 - 1, {
    oxfmt: piped(oxfmt),
    ours: piped([recomment]),
    uncompiled: piped([recomment], {NODE_DISABLE_COMPILE_CACHE: '1'})
  })
  const peak = (times) =>
    megabytes(['--write', '--no-cache', '.'], {cwd: copyOf(corpus, times)})

  return [
    ['--write', beside(times.plain[0], times.oxfmt[0])],
    ['--check', beside(times.plain[1], times.oxfmt[1])],
    ['--write, Prettier config', beside(times.configured[0], times.oxfmt[0])],
    ['--check, Prettier config', beside(times.configured[1], times.oxfmt[1])],
    ['repeated --check', beside(times.cached[0], times.oxfmt[1])],
    ['one file', beside(single.ours[0], single.oxfmt[0])],
    ['one file, no bytecode', beside(single.uncompiled[0], single.oxfmt[0])],
    ['peak memory', `${peak(1)} MB, and ${peak(10)} MB for ten times the files`]
  ]
}
