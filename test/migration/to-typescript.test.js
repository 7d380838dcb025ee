import fs from 'node:fs'
import path from 'node:path'
import {TSDocParser} from '@microsoft/tsdoc'
import {recommentToTypeScript} from 'recomment'
import preset from 'recomment/presets/closure-to-jsdoc'
import ts from 'typescript'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project, projectRoot} from '../support/index.js'
import {fencesIn, pageAt} from '../support/manual.js'
import {runTool} from '../support/tools.js'

const test = suite('--to typescript')
const toTypeScript = '--to typescript --out-dir out'
const processor = unified().use(preset).use(recommentToTypeScript)

const convert = (value, name = 'a.js') => processor.process({path: name, value})

const textOf = async (value, name) => String(await convert(value, name))

const toDosOf = async (value) =>
  (await convert(value)).messages
    .filter(({fatal}) => fatal === false)
    .map(({line, ruleId, reason}) => `${line} ${ruleId}: ${reason}`)

const filesIn = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder)
      .map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')])
  )

/** What a file runs, as TypeScript prints it, without its layout and parentheses. */
const emitted = (source, fileName) =>
  ts
    .transpileModule(source, {
      fileName,
      compilerOptions: {
        target: 'esnext',
        module: 'preserve',
        verbatimModuleSyntax: true,
        removeComments: true
      }
    })
    .outputText.replace(/[\s()]/g, '')

for (const dialect of ['closure', 'jsdoc']) {
  test(`the ${dialect} fixture compiles, and runs what it ran`, () => {
    const fixture = path.join(projectRoot, 'fixtures/to-typescript', dialect)
    const sources = filesIn(path.join(fixture, 'input'))
    const {root, at, run, read, write} = project({
      'package.json': {},
      ...sources
    })
    const {status, stderr} = run([
      ...toTypeScript.split(' '),
      ...Object.keys(sources)
    ])
    assert.is(status, 0, stderr)
    assert.equal(
      stderr.match(/\d+ warning [\w-]+/g),
      dialect === 'closure' ? ['1 warning needs-code'] : null
    )
    assert.not.match(run('--preset lint out').stderr, 'missing-param')
    const written = filesIn(at('out'))
    assert.equal(written, filesIn(path.join(fixture, 'output')))

    for (const [name, source] of Object.entries(sources)) {
      const typed = name.replace(/js$/, 'ts')
      assert.is(read(name), source)
      assert.is(emitted(written[typed], typed), emitted(source, name))

      for (const comment of written[typed].match(/\/\*\*[^]*?\*\//g) ?? [])
        assert.equal(new TSDocParser().parseString(comment).log.messages, [])
    }

    write('out/tsconfig.json', {
      compilerOptions: {
        strict: true,
        noEmit: true,
        erasableSyntaxOnly: true,
        verbatimModuleSyntax: true,
        module: 'preserve',
        lib: ['es2022'],
        types: []
      }
    })
    assert.equal(runTool('typescript-7/bin/tsc', ['-p', 'out'], root), {
      status: 0,
      output: ''
    })
  })
}

test("the manual's before gives its after", async () => {
  const {tree} = pageAt('docs/to-typescript.md')
  const [before, after] = ['before', 'after'].map(
    (label) => fencesIn(tree, label)[0].value
  )
  assert.is(await textOf(before), after)
})

test('each kind of file gets its extension, and others are copied', () => {
  const generic =
    '/**\n * @template T\n * @param {T} a\n */\nexport const same = (a) => a\n'
  const {at, run, read} = project({
    'src/a.js': '',
    'src/b.mjs': '',
    'src/c.cjs': '',
    'src/d.jsx': generic,
    'src/e.js': 'export const e = <b />\n',
    'src/f.ts': '/**   Stays. */\n',
    'src/g.json': '1'
  })
  assert.match(run(`${toTypeScript} src`).stderr, 'Converted 5 of 5 files.')
  assert.equal(fs.readdirSync(at('out')), [
    'a.ts',
    'b.mts',
    'c.cts',
    'd.tsx',
    'e.tsx',
    'f.ts',
    'g.json'
  ])
  assert.is(read('out/d.tsx'), 'export const same = <T,>(a: T) => a\n')
  assert.is(read('out/f.ts'), '/**   Stays. */\n')
})

test('a file that TypeScript would read in another way stays JavaScript', () => {
  const comparison = 'let a, b, c\nexport const d = a < b > (c)\n'
  const {at, run, read} = project({'src/a.js': comparison, 'src/b.js': ''})
  const {status, stderr} = run(`${toTypeScript} src`)
  assert.is(status, 2)
  assert.match(stderr, /src\/a\.js:2:18: error: Cannot convert .* another way/)
  assert.equal(fs.readdirSync(at('out')), ['a.js', 'b.ts'])
  assert.is(read('out/a.js'), comparison)
})

test('a file does not take the name of another', () => {
  const {run, read} = project({'src/a.js': 'let a\n', 'src/a.ts': 'let b\n'})
  const {status, stderr} = run(`${toTypeScript} src`)
  assert.is(status, 2)
  assert.match(stderr, '`src/a.ts` has the name that it would get')
  assert.is(read('out/a.ts'), 'let b\n')
})

test('it needs a place to write to, and takes no preset', () => {
  const {run} = project({'a.js': ''})
  assert.match(run('--to typescript a.js').stderr, 'needs `--out-dir`')
  assert.match(
    run(`${toTypeScript} --preset docs a.js`).stderr,
    'Cannot use `--preset`'
  )
  const input = '/** @type {!Array<string>} */\nlet a\n'
  assert.is(
    run('--to typescript --stdin-filepath a.js', {input}).stdout,
    'let a: Array<string>\n'
  )
})

test('line endings, a shebang and directives stay', async () => {
  const lines = (...parts) => parts.join('\r\n')
  assert.is(
    await textOf(
      lines(
        '#!/usr/bin/env node',
        '/** @typedef {string} Id */',
        '"use strict";',
        'class A {',
        '\tconstructor() {',
        '\t\t/** @type {Id} */',
        '\t\tthis.id = "";',
        '\t}',
        '}',
        ''
      )
    ),
    lines(
      '#!/usr/bin/env node',
      '"use strict";',
      '',
      'type Id = string;',
      'class A {',
      '\tdeclare id: Id;',
      '',
      '\tconstructor() {',
      '\t\tthis.id = "";',
      '\t}',
      '}',
      ''
    )
  )
})

test('a cast keeps the parentheses that its meaning needs', async () => {
  for (const [before, after] of [
    ['new /** @type {A} */ (a)()', 'new (a as A)()'],
    ['x = /** @type {A} */ (a?.b).c', 'x = (a?.b as A).c'],
    ['x = /** @type {A} */ (a, b)', 'x = (a, b) as A'],
    [
      'x = /** @type {A} */ (/** @type {B} */ (a).b || c)',
      'x = ((a as B).b || c) as A'
    ],
    ['/** @type {A} */ (a).b = 1', '(a as A).b = 1'],
    ['x = /** @type {A} */ (a) => a', 'x = ((a) => a) as A'],
    [
      'function f() { return/** @type {A} */(a) }',
      'function f() { return a as A }'
    ]
  ])
    assert.is(await textOf(before), after)
})

test('what needs other code is a to-do at its line in the new file', async () => {
  assert.equal(
    await toDosOf(`goog.provide('shop')
/**
 * @constructor
 */
function Till() {}
/** @interface */
class Payable {
  /** @abstract */
  pay() {}
  reset() {
    this.sum = load()
  }
}
for (/** @type {string} */ const item of items) {}
`),
    [
      '2 needs-class: Write the constructor function `Till` as a `class`',
      '3 needs-interface: Write `Payable` as an `interface`',
      '6 needs-abstract: Make `pay` `abstract`, and remove its body',
      '1 needs-module: Replace `goog.provide` with `import` and `export`',
      '11 lost-type: Found no place in the code of `item` for `@type {string}`',
      '8 untyped-field: Give the field `sum` a type'
    ]
  )
})

test("Closure's marks go from a type that the migration cannot read", async () => {
  assert.is(
    await textOf(
      '/** @type {A extends ((b: ?B, c: !C) => ?) ? { m(): 1 } : 2} */ let a'
    ),
    'let a: A extends ((b: (B | null), c: C) => any) ? { m(): 1 } : 2'
  )
})

test("a class's comment can make it abstract, and type its constructor", async () => {
  assert.is(
    await textOf(
      '/**\n * @abstract\n * @param {string} id\n */\nexport class A {\n  constructor(id) {}\n}\n'
    ),
    'export abstract class A {\n  constructor(id: string) {}\n}\n'
  )
})

test('a file that opts out keeps its types in comments, with a to-do', async () => {
  assert.equal(
    await toDosOf('// recomment-ignore-file\n/** @type {A} */\nlet a\n'),
    ['2 lost-type: Moved no types, since this file opts out of formatting']
  )
})

test('the files of an earlier run do not change the next', () => {
  const {run, read} = project({
    'package.json': {},
    'src/a.js': 'export class Shape {}\n',
    'src/b.js': '/** @type {!Shape} */\nexport let b\n'
  })
  for (let turn = 0; turn < 2; turn++) {
    run(`${toTypeScript} src`)
    assert.is(
      read('out/b.ts'),
      "import type {Shape} from './a.js'\n\nexport let b: Shape\n"
    )
  }
})

test('a function that reads `arguments` gets an overload', async () => {
  assert.is(
    await textOf(
      '/**\n * @param {function} add\n * @param {...number} var_args\n * @return {number}\n */\nfunction sum(add) {\n  return add(arguments)\n}\n'
    ),
    'function sum(add: Function, ...var_args: number[]): number\nfunction sum(add: Function): number {\n  return add(arguments)\n}\n'
  )
})

test('a type that is passed on stays an `import()`', async () => {
  assert.is(
    await textOf("/** @typedef {import('a').B} B */\nexport {}\n"),
    "export type B = import('a').B;\nexport {}\n"
  )
})

test('a second type for a variable is a to-do', async () => {
  const file = await convert(
    '/** @type {string} */\nlet /** @type {number} */ a'
  )
  assert.match(String(file), /^let +a: string$/)
  assert.ok(file.messages.some(({ruleId}) => ruleId === 'lost-type'))
})

test('a base class without its type arguments gets `unknown`, not `any`', async () => {
  const file = await convert(
    '/** @template T */\nclass A {}\nclass B extends A {}\n'
  )
  assert.is(String(file), 'class A<T> {}\nclass B extends A<unknown> {}\n')
  assert.is(file.messages[0].ruleId, 'needs-type-arguments')
  assert.is(file.path, 'a.ts')
})

test.run()
