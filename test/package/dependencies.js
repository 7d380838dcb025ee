// Holds `dependencies` to what the build loads or its public types name.
import fs from 'node:fs'
import {isBuiltin} from 'node:module'
import path from 'node:path'
import {transformSync} from 'esbuild'
import typescript from 'typescript'
import * as assert from 'uvu/assert'
import {projectRoot} from '../support/index.js'

const read = (file) => fs.readFileSync(path.join(projectRoot, file), 'utf8')
const filesIn = (folder, options) =>
  fs
    .readdirSync(path.join(projectRoot, folder), options)
    .map((file) => path.join(folder, file))

const importsOf = (text) =>
  typescript.preProcessFile(text).importedFiles.map(({fileName}) => fileName)

/** `preProcessFile` also finds an `import` inside a regular expression. */
const isSpecifier = (name) => /^[\w@.#][\w@./:-]*$/.test(name)

/** `preProcessFile` finds imports, but not these calls. */
const required =
  /\b(?:require(?:Installed)?|importInstalled)\(\s*["']([^"']+)["']/g

/** typescript-estree and its helpers do without these. */
const optional = ['@typescript/native', 'tsrs', 'supports-color']

const isCommandBundle = (file) => path.basename(file) === 'bundle.cjs'

function loaded() {
  return (
    filesIn('dist', {recursive: true})
      .filter((file) => /\.c?js$/.test(file) && !isCommandBundle(file))
      // A comment may quote a call of `require`.
      .map((file) => transformSync(read(file), {minifyWhitespace: true}).code)
      .flatMap((text) => [
        ...importsOf(text).filter(isSpecifier),
        ...Array.from(text.matchAll(required), (match) => match[1])
      ])
  )
}

function namedByTypes({exports}) {
  const files = new Set(
    Object.values(exports)
      .flatMap((file) =>
        file.includes('*') ? filesIn(path.dirname(file)) : file
      )
      .filter((file) => file.endsWith('.js'))
      .map(path.normalize)
  )
  const names = []

  for (const file of files) {
    for (const name of importsOf(read(file.replace(/\.js$/, '.d.ts')))) {
      if (name.startsWith('.')) files.add(path.join(path.dirname(file), name))
      else
        names.push(['mdast', 'unist'].includes(name) ? `@types/${name}` : name)
    }
  }

  return names
}

/** Needs a build with types. */
export function checkDependencies() {
  const manifest = JSON.parse(read('package.json'))
  const others = [
    manifest.name,
    ...Object.keys(manifest.peerDependencies),
    ...Object.keys(manifest.optionalDependencies),
    ...optional
  ]
  const needed = [
    ...loaded(),
    ...Object.values(manifest.imports).map(
      (target) => target.default ?? target
    ),
    ...namedByTypes(manifest)
  ]
    .filter((name) => !/^[.#]/.test(name) && !isBuiltin(name))
    .map((name) => /^(?:@[^/]+\/)?[^/]+/.exec(name)[0])
    .filter((name) => !others.includes(name))

  assert.equal(Object.keys(manifest.dependencies), [...new Set(needed)].sort())
}
