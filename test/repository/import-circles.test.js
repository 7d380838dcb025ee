// In a circle of imports, no file can be understood before the others. Types count too.
import fs from 'node:fs'
import path from 'node:path'
import {parseSync, Visitor} from 'oxc-parser'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project, projectRoot} from '../support/index.js'

const test = suite('import circles')

/** All that a module imports or re-exports, as values or types, at once or later. */
function specifiersIn(file, code) {
  const {program, errors} = parseSync(file, code)
  assert.equal(errors, [], `${file} does not parse`)
  const specifiers = []
  const add = ({source}) => specifiers.push(source?.value)

  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    TSImportType: add,
    ExportNamedDeclaration: add,
    ExportAllDeclaration: add
  }).visit(program)

  return specifiers.filter((specifier) => typeof specifier === 'string')
}

/** Maps each TypeScript file in these folders to the files that it imports. */
function readImports(root, folders) {
  const files = folders
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(root, folder), {recursive: true})
        .map((file) => path.join(folder, file))
    )
    .filter((file) => /\.c?ts$/.test(file))
    .sort()

  const importsOf = (file) =>
    specifiersIn(file, fs.readFileSync(path.join(root, file), 'utf8'))
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => path.join(file, '..', specifier.replace(/js$/, 'ts')))

  return new Map(files.map((file) => [file, importsOf(file)]))
}

/** At least one circle of each tangle, as the files on it. */
function findCircles(imports) {
  const circles = []
  const seen = new Set()

  function follow(file, importers) {
    const start = importers.indexOf(file)
    if (start !== -1) circles.push(importers.slice(start))
    if (seen.has(file)) return
    seen.add(file)
    for (const next of imports.get(file) ?? [])
      follow(next, [...importers, file])
  }

  for (const file of imports.keys()) follow(file, [])
  return circles
}

test('the source has none', () => {
  const imports = readImports(projectRoot, ['src', 'presets'])
  assert.ok(imports.get(path.join('src', 'index.ts')).length > 0)
  assert.equal(findCircles(imports), [])
})

test('one is found through each kind of import', () => {
  const {root} = project({
    'a.ts': "import './b.js'\nimport './g.js'",
    'b.ts': "import type {C} from './c.js'",
    'c.ts': "export type {D as C} from './d.js'",
    'd.ts': "export * from './e.js'",
    'e.ts': "export type D = import('./f.js').F",
    'f.ts': "export const load = () => import('./b.js')\nimport './g.js'",
    'g.ts': "// import './a.js'"
  })

  assert.equal(findCircles(readImports(root, ['.'])), [
    ['b.ts', 'c.ts', 'd.ts', 'e.ts', 'f.ts']
  ])
})

test.run()
