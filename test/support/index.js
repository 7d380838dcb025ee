import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {recommentParse, recommentStringify} from 'recomment'
import {unified} from 'unified'

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url))
export const command = path.join(projectRoot, 'bin/recomment.js')

/** A processor with the parser, the compiler and these plugins. */
export const pipeline = (...plugins) =>
  unified().use(recommentParse).use(plugins).use(recommentStringify)

export const run = async (source, ...plugins) =>
  String(await pipeline(...plugins).process(source))

/** A comment with these lines. */
export const doc = (...lines) =>
  `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`

const scratch = fs.realpathSync(
  fs.mkdtempSync(path.join(os.tmpdir(), 'recomment-test-'))
)
process.on('exit', () => fs.rmSync(scratch, {recursive: true, force: true}))

/** A temporary folder with these files, and ways to run the command in it. */
export function project(files = {}) {
  const root = fs.mkdtempSync(path.join(scratch, 'project-'))
  const at = (name) => path.join(root, name)

  function write(name, content) {
    fs.mkdirSync(path.dirname(at(name)), {recursive: true})
    const isData = typeof content === 'object' && !Buffer.isBuffer(content)
    fs.writeFileSync(at(name), isData ? JSON.stringify(content) : content)
  }

  for (const [name, content] of Object.entries(files)) write(name, content)

  return {
    root,
    at,
    write,
    read: (name, encoding = 'utf8') => fs.readFileSync(at(name), encoding),
    run: (args, options) =>
      spawnSync(
        process.execPath,
        [command, ...(Array.isArray(args) ? args : args.split(' '))],
        {
          cwd: root,
          encoding: 'utf8',
          ...options
        }
      )
  }
}
