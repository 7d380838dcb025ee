import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {ESLint} from 'eslint'
import * as prettier from 'prettier'
import eslintPlugin from 'recomment/eslint'
import prettierPlugin from 'recomment/prettier'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project, projectRoot} from '../support/index.js'
import {runTool} from '../support/tools.js'

const test = suite('host configs')

/** A project that has this package and one other plugin installed. */
function installed(files) {
  const made = project(files)
  const sorter = '@ianvs/prettier-plugin-sort-imports'
  fs.mkdirSync(made.at('node_modules/@ianvs'), {recursive: true})
  fs.symlinkSync(projectRoot, made.at('node_modules/recomment'), 'junction')
  fs.symlinkSync(
    `${projectRoot}node_modules/${sorter}`,
    made.at(`node_modules/${sorter}`),
    'junction'
  )
  const pretty = (...args) =>
    runTool('prettier/bin/prettier.cjs', args, made.root)
  return {...made, pretty}
}

/** What the Prettier plugin and the ESLint rule each make of a source, in this process. */
async function inHosts(root, source) {
  const filepath = `${root}/a.jsx`
  const [{output = source}] = await new ESLint({
    cwd: root,
    fix: true,
    overrideConfigFile: true,
    overrideConfig: {
      ...eslintPlugin.configs.recommended,
      files: ['*.jsx'],
      languageOptions: {parserOptions: {ecmaFeatures: {jsx: true}}}
    }
  }).lintText(source, {filePath: filepath})
  return [
    await prettier.format(source, {filepath, plugins: [prettierPlugin]}),
    output
  ]
}

test('the command and the plugin agree, whichever runs first', () => {
  const source =
    doc(
      'adds',
      '',
      '```js',
      "let a = {'b': 1}",
      `let c = ${'d'.repeat(40)} + ${'e'.repeat(40)}`,
      '```'
    ) + 'let f;\n'
  const {run, read, write, pretty} = installed({
    '.prettierrc': {
      plugins: ['recomment/prettier'],
      jsdocDescriptionWithDot: true,
      experimentalOperatorPosition: 'start'
    },
    'a.js': source
  })
  run('--write a.js')
  write('b.js', source)
  assert.not.match(
    pretty('--write', '--list-different', 'a.js', 'b.js').output,
    'a.js'
  )
  assert.is(read('b.js'), read('a.js'))
  assert.match(read('b.js'), /Adds\.[^]*\{ b: 1 \};[^]*\* +\+ e/)
  assert.is(run('--check b.js').status, 0)
})

test('`recommentPreset` outranks the config, and a stale option is one warning', () => {
  const {run, pretty} = installed({
    '.prettierrc': {
      plugins: ['recomment/prettier'],
      recommentPreset: 'jsdoc',
      jsdocParser: true
    },
    'recomment.config.json': {preset: 'recommended'},
    'a.js': '/** a */\nlet a;\n',
    'b.js': '/** b */\nlet b;\n'
  })
  const {stdout, stderr} = run('a.js b.js')

  for (const output of [stdout + stderr, pretty('a.js', 'b.js').output]) {
    assert.match(output, '/** A */')
    assert.is(output.match(/\.prettierrc: warning: .*`jsdocParser`/g).length, 1)
  }
})

for (const [title, config, expected] of [
  [
    'a bad option',
    {plugins: ['recomment/prettier'], jsdocSpaces: 0},
    /Cannot use 0 for `jsdocSpaces`/
  ],
  ['the wrong entry', {plugins: ['recomment']}, /List `recomment\/prettier`/],
  [
    'a wrong order',
    {plugins: ['recomment/prettier', '@ianvs/prettier-plugin-sort-imports']},
    /\.prettierrc: .*`@ianvs.*to the end/
  ]
]) {
  test(`Prettier tells of ${title}, without a stack`, () => {
    const {pretty} = installed({'.prettierrc': config, 'a.js': '/** a */\n'})
    const {output} = pretty('a.js')
    assert.match(output, expected)
    assert.not.match(output, / {4}at /)
  })
}

test('both hosts honour the ignores', async () => {
  const {root} = project()
  const comment = '/** @return a */'

  for (const source of [
    `// @generated\n${comment}\nlet a;\n`,
    `// recomment-ignore-file\n${comment}\nlet a;\n`,
    `// prettier-ignore\nclass A {\n  ${comment}\n  a() {}\n}\n`,
    `a({\n  ${comment}\n  b,\n}); // prettier-ignore\n`,
    `<a>\n  {/* prettier-ignore */}\n  <b c={${comment} d} />\n</a>;\n`
  ]) {
    const after = `y;\n${comment}\nlet z;\n`
    const isWhole = /generated|file/.test(source)
    const expected =
      source + (isWhole ? after : after.replace('return', 'returns'))
    assert.equal(await inHosts(root, source + after), [expected, expected])
  }
})

for (const [name, prefix] of [
  ['recomment.config.json', ''],
  ['recomment.config.cjs', 'module.exports = '],
  ['recomment.config.mjs', 'export default ']
]) {
  test(`both hosts see ${name} come, change and go`, async () => {
    const {root, write, at} = project()
    const source = '/** a */\nlet a;\n'

    async function expect(word) {
      const expected = source.replace('a', word)
      assert.equal(await inHosts(root, source), [expected, expected])
    }

    await expect('a')
    write(name, `${prefix}{"preset": "jsdoc"}`)
    await expect('A')
    write(
      name,
      `${prefix}{"preset": ["jsdoc", {"jsdocDescriptionWithDot": true}]}`
    )
    await expect('A.')
    fs.rmSync(at(name))
    await expect('a')
  })
}

test('without Prettier, the command formats all but the samples and says so', () => {
  const {root, at, read} = project({
    'a.js': doc('*a*', '', '```js', 'b( )', '```')
  })
  for (const name of ['bin', 'dist', 'package.json'])
    fs.cpSync(projectRoot + name, at(`recomment/${name}`), {recursive: true})
  const {dependencies} = JSON.parse(read('recomment/package.json'))

  for (const name of Object.keys(dependencies)) {
    const link = at(`node_modules/${name}`)
    fs.mkdirSync(path.dirname(link), {recursive: true})
    fs.symlinkSync(`${projectRoot}node_modules/${name}`, link, 'junction')
  }

  const {stdout, stderr} = spawnSync(
    process.execPath,
    ['recomment/bin/recomment.js', 'a.js'],
    {cwd: root, encoding: 'utf8'}
  )
  assert.is(stdout, doc('_a_', '', '```js', 'b( )', '```'))
  assert.match(stderr, 'cannot find Prettier')
})

test('`eslint --cache` sees a changed config', () => {
  const {root, write} = installed({
    'eslint.config.mjs':
      "import plugin from 'recomment/eslint'\nexport default [plugin.configs.recommended]",
    'sub/a.js': '/** a */\nlet a\n'
  })
  const lint = () => runTool('eslint/bin/eslint.js', ['--cache', 'sub'], root)
  assert.is(lint().status, 0)
  write('sub/recomment.config.json', {preset: 'jsdoc'})
  assert.is(lint().status, 1)
})

test.run()
