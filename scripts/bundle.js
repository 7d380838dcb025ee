// Makes the command's bundle, which is one CommonJS file so that V8 can keep it
// compiled, and the small files that load it.
import {createHash} from 'node:crypto'
import fs from 'node:fs'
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

/** Code from a compile cache cannot `import()`, so it calls `import.cjs`, which Node loads itself. */
function withoutImportCalls(code) {
  const {dynamicImports} = parseSync('bundle.cjs', code).module

  return dynamicImports.reduceRight(
    (text, {start}) =>
      `${text.slice(0, start)}require("./import.cjs")${text.slice(start + 'import'.length)}`,
    code
  )
}

/** Imports are remembered, since resolving a name again takes as long as formatting a small sample. */
const importer = `const packages = new Map()

module.exports = function (name) {
  if (name.startsWith('file:')) return import(name)
  if (!packages.has(name)) packages.set(name, import(name))
  return packages.get(name)
}
`

/** A script in ASCII loads twice as fast. esbuild leaves only comments and patterns unescaped. */
const inAscii = (code) =>
  code.replace(
    /[\x80-\uFFFF]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  )

/** Most runs never measure a wide character, so they do not load the slow Unicode patterns for that. */
const lazyStringWidth = `let measure
export default (text) => (measure ??= require('./string-width.cjs').default)(text)`

const replacements = {
  name: 'replacements',
  setup({onResolve, onLoad}) {
    // `imports` leads to `dist`, and the bundle is made from the source.
    onResolve({filter: /^#platform$/}, () => ({
      path: fs.realpathSync('src/platform/node.ts')
    }))
    onResolve({filter: /^string-width$/}, ({path}) => ({
      path,
      namespace: 'lazy'
    }))
    onLoad({filter: /^/, namespace: 'lazy'}, () => ({
      contents: lazyStringWidth
    }))
  }
}

/** @returns The files that went in. */
export async function bundleCommand() {
  const {outputFiles, metafile} = await build({
    ...common,
    entryPoints: ['src/loader/bundled.ts'],
    format: 'cjs',
    external: [
      'prettier',
      'jsonc-parser',
      '#global-names',
      './string-width.cjs'
    ],
    plugins: [replacements],
    // The value of the script is a function that returns the exports.
    banner: {
      js: '"use strict";\n(function (require, bundleUrl) {\nvar module = {};'
    },
    footer: {js: 'return module.exports;\n});'},
    define: {'import.meta.url': 'bundleUrl'},
    write: false
  })
  const code = inAscii(withoutImportCalls(outputFiles[0].text))
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 16)
  fs.writeFileSync('dist/bundle.cjs', code)
  fs.writeFileSync('dist/import.cjs', importer)
  fs.writeFileSync('dist/worker.cjs', "require('./load.cjs').runWorker()\n")

  await build({
    ...common,
    entryPoints: ['src/loader/command.ts'],
    outfile: 'dist/load.cjs',
    banner: {
      js: 'const loaderUrl = require("node:url").pathToFileURL(__filename).href;'
    },
    define: {'import.meta.url': 'loaderUrl', BUNDLE_HASH: `"${hash}"`}
  })

  const stringWidth = await build({
    ...common,
    entryPoints: ['string-width'],
    outfile: 'dist/string-width.cjs'
  })

  return {...metafile.inputs, ...stringWidth.metafile.inputs}
}
