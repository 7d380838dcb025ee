// The names that need no import, from the `globals` package and the declarations of TypeScript and Node.js.
import fs from 'node:fs'
import path from 'node:path'
import globals from 'globals'

const environments = 'builtin browser worker serviceworker node'.split(' ')
const declaration =
  /^(?:declare )?(?:interface|type|var|const|function|class|namespace) ([\w$]+)/gm

const filesIn = (folder, pattern) =>
  fs
    .readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => path.join(folder, name))

export function globalNames() {
  const declared = [
    ...filesIn('node_modules/typescript/lib', /^lib\..*\.d\.ts$/),
    'node_modules/@types/node/globals.d.ts'
  ].flatMap((file) =>
    Array.from(
      fs.readFileSync(file, 'utf8').matchAll(declaration),
      ([, name]) => name
    )
  )
  const listed = environments.flatMap((name) => Object.keys(globals[name]))
  return [...new Set([...listed, ...declared])].sort()
}
