// Installs the tarball with each line that the README gives.
import fs from 'node:fs'
import path from 'node:path'
import * as assert from 'uvu/assert'
import {doc, project, projectRoot} from '../support/index.js'
import {fencesIn, pageAt} from '../support/manual.js'

export const managerPackages = ['@yarnpkg/cli-dist@4', 'bun@1', 'pnpm@12']

const messy = doc('*Wide* 幅', '@return a', '@example', 'a( 1,2 )') + 'let a\n'
const tidy = doc('_Wide_ 幅', '@returns a', '@example', 'a(1, 2)') + 'let a\n'
const config = `import {normalizeEmphasis} from 'recomment'
export default {plugins: [[normalizeEmphasis, false]], settings: {parser: 'oxc'}}`

/** @param consumer - A project that has installed `managerPackages`. */
export function checkManagers(consumer, tarball, exec) {
  const registry = exec(projectRoot, 'npm', 'config', 'get', 'registry').trim()
  const [{value}] = fencesIn(pageAt('README.md').tree, 'install')

  for (const line of value.split('\n')) {
    const [name, ...args] = line.split(' ')
    const program =
      name === 'npm' ? name : consumer.at(`node_modules/.bin/${name}`)
    const {root, at, write} = project({
      'package.json': {type: 'module', private: true},
      '.npmrc': `registry=${registry}\n`,
      'a.ts': messy
    })

    // Yarn reads no `.npmrc`. It installs with PnP, and so with no `node_modules`.
    if (name === 'yarn') {
      write('yarn.lock', '')
      write('.yarnrc.yml', {
        npmRegistryServer: registry,
        unsafeHttpWhitelist: [new URL(registry).hostname],
        enableGlobalCache: false,
        enableTelemetry: false
      })
    }

    fs.copyFileSync(tarball, at(path.basename(tarball)))
    exec(root, program, ...args)
    const format = () =>
      exec(root, name === 'npm' ? 'npx' : program, 'recomment', 'a.ts')

    assert.is(format(), tidy, name)
    write('recomment.config.js', config)
    assert.is(format(), tidy.replace('_Wide_', '*Wide*'), name)
    console.log(`Installs with \`${line}\`.`)
  }
}
