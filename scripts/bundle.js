// Makes one CommonJS file of all entries, which V8 can keep compiled, and a small
// ES module for each entry that exports its part.
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {parseSync} from 'oxc-parser'

export const common = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  // Node 20 has the `v` flag. Without it, the lexer of types builds patterns for each token.
  supported: {'regexp-set-notation': true},
  metafile: true,
  logLevel: 'warning'
}

// Errors must be of the class that the user's code imports.
const external = ['prettier', 'oxfmt', 'vfile-message']

function write(file, text) {
  fs.mkdirSync(path.dirname(file), {recursive: true})
  fs.writeFileSync(file, text)
}

/** Code from a compile cache cannot `import()`, so a file that Node loads itself does. */
function withoutImportCalls(code) {
  const {dynamicImports} = parseSync('bundle.cjs', code).module

  return dynamicImports.reduceRight(
    (text, {start}) =>
      `${text.slice(0, start)}require("./import.cjs")${text.slice(start + 'import'.length)}`,
    code
  )
}

/** Such text loads twice as fast. esbuild leaves only comments and patterns unescaped. */
const inAscii = (code) =>
  code.replace(
    /[\x80-\uFFFF]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  )

async function exportsOf(entries) {
  const {metafile} = await build({
    ...common,
    entryPoints: entries.map((entry) => `${entry}.ts`),
    packages: 'external',
    format: 'esm',
    outdir: '.',
    outbase: '.',
    write: false
  })
  return (entry) => metafile.outputs[`${entry}.js`].exports
}

/** Node resolves a name anew each time, which takes as long as a small sample. */
const importer = `const packages = new Map()

module.exports = function (name) {
  if (name.startsWith('file:')) return import(name)
  if (!packages.has(name)) packages.set(name, import(name))
  return packages.get(name)
}
`

const loaderForModules = `import {createRequire} from 'node:module'
// The bundle requires it, which fails while someone else is importing it.
import 'vfile-message'
export const {load, runWorker} = createRequire(import.meta.url)('./load.cjs')
`

function facadeOf(entry, names) {
  const loader = path.posix.relative(path.posix.dirname(entry), 'load.js')
  const cache = entry.endsWith('/prettier')
    ? ", {name: 'prettier', mayWrite: true}"
    : ''
  const named = names.filter((name) => name !== 'default')

  return [
    `import {load} from '${loader}'`,
    `const entry = load('${entry}'${cache})`,
    ...named.map((name) => `export const ${name} = entry.${name}`),
    ...(names.includes('default') ? ['export default entry.default'] : []),
    ''
  ].join('\n')
}

/**
 * @param published - The entries that `exports` names, without their extension.
 * @returns The files that went in.
 */
export async function bundle(published) {
  const entries = [...published, 'src/cli/index', 'src/cli/threads/worker']
  const rows = entries.map(
    (entry) => `'${entry}': () => require('./${entry}.ts')`
  )
  const {outputFiles, metafile} = await build({
    ...common,
    stdin: {contents: `module.exports = {${rows}}`, resolveDir: '.'},
    external,
    // The file has this function as its export and as its value, so that it
    // can be both required and run as a script.
    banner: {
      js: `"use strict";
(typeof module === "object" ? module : {}).exports = (function (require, bundleUrl) {
var module = {};`
    },
    footer: {js: 'return module.exports;\n});'},
    define: {'import.meta.url': 'bundleUrl'},
    write: false
  })
  const code = inAscii(withoutImportCalls(outputFiles[0].text))
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 16)
  write('dist/bundle.cjs', code)
  write('dist/import.cjs', importer)

  await build({
    ...common,
    entryPoints: ['src/loader/index.ts'],
    outfile: 'dist/load.cjs',
    banner: {
      js: 'const loaderUrl = require("node:url").pathToFileURL(__filename).href;'
    },
    define: {'import.meta.url': 'loaderUrl', BUNDLE_HASH: `"${hash}"`}
  })
  write('dist/load.js', loaderForModules)

  const namesOf = await exportsOf(published)
  for (const entry of published)
    write(`dist/${entry}.js`, facadeOf(entry, namesOf(entry)))
  write(
    'dist/worker.js',
    "import {runWorker} from './load.js'\nawait runWorker()\n"
  )

  return metafile.inputs
}
