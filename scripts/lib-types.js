// Lists the global types of TypeScript's own libraries, for the Closure migration.
// Run it after an update of `typescript`: node scripts/lib-types.js
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const folder = path.dirname(ts.getDefaultLibFilePath({}))
const target = new URL(
  '../src/plugins/migration/migrate-closure/jsdoc/lib-types.ts',
  import.meta.url
)
const statements = fs
  .readdirSync(folder)
  .filter((name) => /^lib\.(?:es|dom|webworker).*\.d\.ts$/.test(name))
  .flatMap((name) => {
    const text = fs.readFileSync(path.join(folder, name), 'utf8')
    return [
      ...ts.createSourceFile(name, text, ts.ScriptTarget.Latest).statements
    ]
  })

const values = new Set(
  statements
    .filter(ts.isVariableStatement)
    .map(({declarationList}) => declarationList.declarations[0].name.text)
)
const types = new Map()

for (const node of statements) {
  const name = node.name?.text ?? ''
  if (!/^[A-Z]/.test(name) || ts.isFunctionDeclaration(node)) continue
  const required = node.typeParameters?.filter((one) => !one.default).length
  const arity = required === undefined ? '' : `<${required}>`
  types.set(name, (values.has(name) ? '+' : '') + name + arity)
}

const lines = [...types.keys()]
  .sort()
  .map((name) => types.get(name))
  .join(' ')
  .replace(/(.{1,79})(?: |$)/g, '$1\n')

fs.writeFileSync(
  target,
  `// Written by scripts/lib-types.js.

/** A class has a \`+\`, and a generic type the number of arguments that it needs. */
export const libTypes = \`
${lines}\`
`
)
