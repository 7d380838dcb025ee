// What the plugin adds to a run of TypeDoc that writes a site.
import fs from 'node:fs'
import path from 'node:path'
import {dependency, inRepository, race, time} from './measure.js'
import {copyOf} from './workspace.js'

const compilerOptions = {target: 'esnext', module: 'preserve', types: []}

export function benchTypedoc({folder, entryPoint}, runs = 5) {
  if (!entryPoint) return []
  const cwd = copyOf(folder)
  fs.writeFileSync(
    path.join(cwd, 'tsconfig.json'),
    JSON.stringify({compilerOptions, include: ['0']})
  )
  const typedoc = [
    dependency('.bin/typedoc'),
    ...['--skipErrorChecking', '--out', 'site', path.join('0', entryPoint)]
  ]
  const plugin = ['--plugin', inRepository('dist/src/integrations/typedoc.js')]
  const {alone, ours} = race(runs, {
    alone: () => [time(typedoc, {cwd})],
    ours: () => [time([...typedoc, ...plugin], {cwd})]
  })
  const share = Math.round(100 * (1 - alone[0] / ours[0]))

  return [
    ['TypeDoc alone', `${alone[0].toFixed(2)} s`],
    ['with the plugin', `${ours[0].toFixed(2)} s, of which it adds ${share}%`]
  ]
}
