// Builds `dist`: the bundle, what it loads on demand, licences and types.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {bundle, common} from './bundle.js'
import {globalNames} from './global-names.js'

const presets = fs.readdirSync('presets').filter((name) => name.endsWith('.ts'))

fs.rmSync('dist', {recursive: true, force: true})

const inputs = await bundle([
  'src/index',
  'src/integrations/eslint',
  'src/integrations/prettier',
  ...presets.map((name) => `presets/${path.basename(name, '.ts')}`)
])

// npm hoists its helper ts-api-utils to where that finds the project's TypeScript,
// which may be 7. In a bundle of ours, both find the version that we depend on.
const fallback = await build({
  ...common,
  stdin: {
    contents:
      "module.exports = require('@typescript-eslint/typescript-estree')",
    resolveDir: '.'
  },
  outfile: 'dist/typescript-estree.cjs',
  external: ['typescript', '@typescript/native', 'tsrs', 'supports-color']
})

// Only `checkLinks` loads it.
fs.writeFileSync('dist/global-names.json', JSON.stringify(globalNames()))

const bundled = new Set(
  Object.keys({...inputs, ...fallback.metafile.inputs}).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []
  )
)

bundled.add('node_modules/globals')

const licences = [...bundled].sort().map((folder) => {
  const {name, version, license} = JSON.parse(
    fs.readFileSync(path.join(folder, 'package.json'), 'utf8')
  )
  const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
  return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : ''}`
})

fs.writeFileSync('dist/bundled-licences.txt', licences.join('\n---\n\n'))

if (!process.argv.includes('--no-types')) {
  // By its path, since the TypeScript 7 of the tests also installs a `tsc`.
  const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly']
  process.exitCode = spawnSync(process.execPath, tsc, {stdio: 'inherit'}).status
}
