// Type-checks the examples and the manual's TypeScript against an installed package.
import fs from 'node:fs'
import path from 'node:path'
import * as assert from 'uvu/assert'
import {projectRoot} from '../support/index.js'
import {fencesIn, pages} from '../support/manual.js'

const {devDependencies} = JSON.parse(
  fs.readFileSync(path.join(projectRoot, 'package.json'), 'utf8')
)

/** What the examples import, beside recomment and unified. */
export const examplePackages = [
  'remark-gemoji',
  'remark-gfm',
  'remark-retext',
  'retext-english',
  'retext-repeated-words',
  'uvu'
].map((name) => `${name}@${devDependencies[name]}`)

/** Copies the packed examples into a project, as a user would, and runs their tests. */
export function checkExamples({root, at, write}, exec) {
  fs.cpSync(at('node_modules/recomment/examples'), at('examples'), {
    recursive: true
  })
  fs.copyFileSync(new URL('types.ts', import.meta.url), at('examples/types.ts'))

  for (const page of pages) {
    for (const {lang, value, position} of fencesIn(page.tree, 'run')) {
      if (lang === 'ts')
        write(
          `examples/${path.basename(page.path)}-${position.start.line}.ts`,
          value
        )
    }
  }

  write('examples/tsconfig.json', {
    compilerOptions: {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      verbatimModuleSyntax: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      rootDir: '.',
      outDir: '../built'
    }
  })
  exec(root, 'node', 'node_modules/typescript/bin/tsc', '--project', 'examples')
  assert.match(
    exec(root, 'node', 'node_modules/uvu/bin.js', 'built', '\\.test\\.js$'),
    /Passed: +[1-9]/
  )
}
