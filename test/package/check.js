// Installs the package as users do, and tries all that it offers. Needs the npm registry.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import * as assert from 'uvu/assert'
import {project, projectRoot} from '../support/index.js'
import {checkDependencies} from './dependencies.js'
import {checkExamples, examplePackages} from './examples.js'
import {checkHosts, hostPackages} from './hosts.js'
import {checkManagers, managerPackages} from './managers.js'

const exec = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit']
  })

const {root: scratch} = project()
const tarball = path.join(
  scratch,
  exec(
    projectRoot,
    'npm',
    'pack',
    '--silent',
    '--pack-destination',
    scratch
  ).trim()
)
checkDependencies()
exec(projectRoot, 'npx', 'publint', '--strict', tarball)
exec(projectRoot, 'npx', 'attw', '--profile', 'esm-only', tarball)

const messy = '/** @return a */\nexport let a;\n'
const tidy = messy.replace('@return', '@returns')
const sample = '/**\n * ```js\n * a( 1,2 );\n * ```\n */\nexport let a;\n'

const library = `import {ESLint} from 'eslint'
import {format as prettier} from 'prettier'
import {format, normalizeEmphasis} from 'recomment'
import eslintPlugin from 'recomment/eslint'
import recommended from 'recomment/presets/recommended'
import prettierPlugin from 'recomment/prettier'
import {unified} from 'unified'

const source = ${JSON.stringify(messy)}
const eslint = new ESLint({fix: true, overrideConfigFile: true, overrideConfig: [eslintPlugin.configs.recommended]})

console.log(JSON.stringify([
  String(await unified().use(recommended).use({settings: {printWidth: 100}}).use(normalizeEmphasis, false).process(source)),
  await format(source, {parser: 'typescript-estree'}),
  await prettier(source, {parser: 'babel', plugins: [prettierPlugin]}),
  (await eslint.lintText(source))[0]?.output
]))
`

const setUps = [
  [tarball, undefined],
  [tarball, '5', '3.0.0'],
  [tarball, '7', '3.5.3'],
  [`git+${pathToFileURL(projectRoot).href}`, '7']
]

for (const [source, typescript, prettier] of setUps) {
  const consumer = project({
    'package.json': {type: 'module', private: true},
    'a.ts': messy,
    'b.ts': sample,
    'use.js': library,
    'use.ts': library
  })
  const {root, read} = consumer
  const tools = typescript
    ? [`typescript@${typescript}`, '@types/node@20', ...examplePackages]
    : [...hostPackages, ...managerPackages]
  exec(
    root,
    'npm',
    'install',
    '--silent',
    source,
    'unified',
    // Where none is named, npm installs the newest as a peer.
    ...(prettier ? [`prettier@${prettier}`] : []),
    'eslint',
    ...tools
  )
  exec(root, 'npx', 'recomment', '--write', '--quiet', 'a.ts', 'b.ts')
  assert.match(read('b.ts'), 'a(1, 2)')
  assert.not.ok(
    fs.existsSync(
      path.join(root, 'node_modules/recomment/node_modules/prettier')
    )
  )
  assert.is(read('a.ts'), tidy)
  assert.equal(JSON.parse(exec(root, 'node', 'use.js')), [
    tidy,
    tidy,
    tidy,
    tidy
  ])
  for (const file of ['schema.json', 'docs/plugins/formatting.md'])
    assert.ok(fs.existsSync(path.join(root, 'node_modules/recomment', file)))

  if (typescript) {
    exec(
      root,
      'node',
      'node_modules/typescript/bin/tsc',
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      '--types',
      'node',
      'use.ts'
    )
    checkExamples(consumer, exec)
  } else {
    checkHosts(consumer, exec)
    checkManagers(consumer, tarball, exec)
  }

  console.log(
    `Installs from ${source === tarball ? 'a tarball' : 'Git'} with ${typescript ? `TypeScript ${typescript}` : 'no TypeScript'} and Prettier ${prettier ?? 'as a peer'}.`
  )
}
