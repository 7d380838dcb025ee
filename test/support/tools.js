import {spawnSync} from 'node:child_process'
import path from 'node:path'
import {fixtures} from './fixtures.js'
import {projectRoot} from './index.js'

/** Runs the script of an installed package in a folder. */
export function runTool(script, args, cwd) {
  const {status, stdout, stderr} = spawnSync(
    process.execPath,
    [path.join(projectRoot, 'node_modules', script), ...args],
    {cwd, encoding: 'utf8'}
  )
  return {status, output: stdout + stderr}
}

export const findFixture = (ending) =>
  fixtures.find(({title}) => title.replaceAll('\\', '/').endsWith(ending))

export async function processFixture(ending) {
  const {processor, path, input} = findFixture(ending)
  return (await processor()).process({path, value: input})
}
