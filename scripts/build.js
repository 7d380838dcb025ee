// Builds `dist`: the library's modules with their types, and the command's bundle.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {bundleCommand, common} from './bundle.js'
import {globalNames} from './global-names.js'

/** Writes the modules that `tsc` would, in a fraction of its time and without types. */
async function stripTypes() {
  const sources = ['src', 'presets'].flatMap((folder) =>
    fs
      .readdirSync(folder, {recursive: true})
      .map((file) => path.join(folder, file))
  )

  for (const [from, to] of [
    ['.ts', '.js'],
    ['.cts', '.cjs']
  ]) {
    await build({
      ...common,
      bundle: false,
      entryPoints: sources.filter((file) => file.endsWith(from)),
      outdir: 'dist',
      outbase: '.',
      outExtension: {'.js': to}
    })
  }
}

function compile() {
  // By its path, since the TypeScript 7 of the tests also installs a `tsc`.
  const tsc = ['node_modules/typescript/bin/tsc']
  process.exitCode = spawnSync(process.execPath, tsc, {stdio: 'inherit'}).status
}

fs.rmSync('dist', {recursive: true, force: true})

if (process.argv.includes('--no-types')) await stripTypes()
else compile()

// Only the command uses these, from `load.cjs` and its bundle.
fs.rmSync('dist/src/loader', {recursive: true})

const inputs = await bundleCommand()

// typescript-estree is bundled because npm would hoist its helper ts-api-utils next
// to the project's TypeScript, which may be 7. Here both find the version we depend on.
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

// The package's own entry for browsers exports nothing, so they get its module from us.
await build({
  ...common,
  stdin: {contents: "export * from 'jsdoc-type-pratt-parser'", resolveDir: '.'},
  format: 'esm',
  outfile: 'dist/type-parser.js'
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
