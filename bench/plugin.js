// The Prettier plugin, beside prettier-plugin-jsdoc.
import path from 'node:path'
import {
  dependency,
  inRepository,
  race,
  recomment,
  time,
  tool
} from './measure.js'
import {copyOf} from './workspace.js'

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
      inRepository('dist/src/integrations/prettier.js')
    ),
    '--recomment-preset=jsdoc'
  ]
}

export function benchPlugin({folder: corpus, sample: name}, runs = 3) {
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
  const sample = path.join('0', name)
  const whole = race(
    runs,
    entries('.', () => copyOf(corpus))
  )
  const {jsdoc} = race(runs, {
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
          runs * 2 - 1,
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
