// The one table of names that need no import, from the `globals` package and the
// declarations of TypeScript and Node.js. src/plugins/shared/global-names.ts reads it.
import fs from 'node:fs'
import path from 'node:path'
import globals from 'globals'
import {parseSync} from 'oxc-parser'

const environments =
  'builtin browser worker serviceworker node denoBuiltin bunBuiltin'.split(' ')
const libraries = 'node_modules/typescript/lib'
/** The libraries that a checked project can be expected to have. */
const standard = /^lib\.(?:es|dom|webworker)/

/** The declarations at the top of a file, with one for each variable. */
function declarationsIn(file) {
  const {program} = parseSync(file, fs.readFileSync(file, 'utf8'))
  return program.body
    .flatMap((node) => node.declarations ?? node)
    .filter(({id}) => id?.name)
}

/** The names in an interface, in a namespace, or in the type of a variable. */
function membersOf({id, body}) {
  const all = body?.body ?? id.typeAnnotation?.typeAnnotation.members ?? []
  return all
    .flatMap((node) => node.declarations ?? node)
    .flatMap((node) => (node.key ?? node.id)?.name ?? [])
}

export function globalNames() {
  const table = new Map()
  const values = new Set()
  const members = new Set()

  for (const name of environments.flatMap((one) => Object.keys(globals[one])))
    table.set(name, {})
  for (const {id} of declarationsIn('node_modules/@types/node/globals.d.ts'))
    table.set(id.name, {})

  for (const file of fs.readdirSync(libraries)) {
    if (!/^lib\..*\.d\.ts$/.test(file)) continue

    for (const node of declarationsIn(path.join(libraries, file))) {
      const {name} = node.id
      if (!table.has(name)) table.set(name, {})
      if (standard.test(file))
        for (const one of membersOf(node)) members.add(one)
      if (!standard.test(file) || !/^[A-Z]/.test(name)) continue

      if (node.type === 'VariableDeclarator') values.add(name)
      else if (node.type !== 'TSDeclareFunction') {
        const required = node.typeParameters?.params.filter(
          (one) => !one.default
        )
        table.set(name, {isType: true, typeArguments: required?.length})
      }
    }
  }

  for (const name of values)
    if (table.get(name).isType) table.get(name).isClass = true

  return {
    names: Object.fromEntries([...table].sort(([a], [b]) => (a < b ? -1 : 1))),
    members: [...members].sort().join(' ')
  }
}
