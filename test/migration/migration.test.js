import fs from 'node:fs'
import {Extractor, ExtractorConfig} from '@microsoft/api-extractor'
import {StandardTags, TSDocConfiguration, TSDocParser} from '@microsoft/tsdoc'
import {TSDocConfigFile} from '@microsoft/tsdoc-config'
import {format, releaseTags} from 'recomment'
import {createPreset} from 'recomment/presets/tsdoc'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, project} from '../support/index.js'
import {findFixture, processFixture, runTool} from '../support/tools.js'

const test = suite('migration')

function tsdocErrors(source, configuration) {
  const comments = source
    .match(/\/\*\*[^]*?\*\//g)
    .filter((comment) => !/@license|@desc/.test(comment))
  return comments.flatMap((comment) =>
    new TSDocParser(configuration)
      .parseString(comment)
      .log.messages.map(({text}) => text)
  )
}

for (const name of [
  'closure-to-tsdoc/queue.input.js',
  'strict-tsdoc/pitfalls.input.ts',
  'html-to-markdown/javadoc.input.js',
  'normalize-links/forms.input.ts'
]) {
  test(`TSDoc accepts ${name} with the tsdoc.json that is offered`, () => {
    const source = `a.${name.split('.').at(-1)}`
    const {run, read, write, at} = project({[source]: findFixture(name).input})
    assert.is(
      run(`--write --preset closure-to-tsdoc --report report.json ${source}`)
        .status,
      0
    )
    const configuration = new TSDocConfiguration()
    const {tsdocConfig} = JSON.parse(read('report.json'))

    if (tsdocConfig) {
      write('tsdoc.json', tsdocConfig)
      const config = TSDocConfigFile.loadFile(at('tsdoc.json'))
      assert.not(config.hasErrors)
      config.configureParser(configuration)
    }

    assert.equal(tsdocErrors(read(source), configuration), [])
  })
}

test('the tsdoc.json defines no standard tag, and none twice', () => {
  const misused = StandardTags.allDefinitions.flatMap(({tagName}) => [
    `{${tagName} a}`,
    `${tagName.toUpperCase()} a`,
    `${tagName}: a`
  ])
  const {run, read, write, at} = project({
    'a.ts': [...misused, '@todo a'].map((line) => doc(line)).join('a()\n'),
    'b.ts': doc('@TODO')
  })
  run('--check --preset closure-to-tsdoc --report report.json .')
  const {tsdocConfig, kinds} = JSON.parse(read('report.json'))
  write('tsdoc.json', tsdocConfig)
  const config = TSDocConfigFile.loadFile(at('tsdoc.json'))
  config.configureParser(new TSDocConfiguration())
  assert.not(config.hasErrors, config.getErrorSummary())
  assert.equal(tsdocConfig.tagDefinitions, [
    {tagName: '@todo', syntaxKind: 'block', allowMultiple: true}
  ])
  assert.ok(kinds.some(({ruleId}) => ruleId === 'misused-tag'))
})

test('only an entry file gets `@packageDocumentation`', () => {
  const overview = '/** @fileoverview Text. */\n'
  const {run, read} = project({
    'recomment.config.json': {
      preset: 'closure-to-tsdoc',
      settings: {entryPoints: ['index.ts']}
    },
    'index.ts': `${overview}export * from './a'`,
    'a.ts': `${overview}import './b'`,
    'b.ts': `${overview}/** @const */\nexport const b = 1`
  })
  run('--write .')
  assert.match(read('index.ts'), '@packageDocumentation')
  assert.is(read('a.ts'), "/** Text. */\nimport './b'")
  assert.is(read('b.ts'), '/** @file Text. */\nexport const b = 1')
  assert.is(run('--check .').status, 0)
})

test('a `@protected` that the code lacks is left to do', async () => {
  const {messages} = await processFixture('closure-to-tsdoc/members.input.ts')
  assert.equal(
    messages
      .filter(({fatal, ruleId}) => fatal === false && ruleId !== 'lost-type')
      .map(({ruleId, line}) => [ruleId, line]),
    [
      ['needs-code', 3],
      ['needs-code', 39]
    ]
  )
})

test('API Extractor finds no fault with the release tags', async () => {
  const {root, at} = project({
    'index.ts': String(await processFixture('release-tags/api.input.ts')),
    'package.json': {name: 'sample', version: '1.0.0'},
    'tsconfig.json': {
      compilerOptions: {declaration: true, types: [], lib: ['es5']},
      files: ['index.ts']
    }
  })
  assert.is(runTool('typescript/bin/tsc', [], root).status, 0)
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: at('index.d.ts'),
      compiler: {
        overrideTsconfig: {compilerOptions: {types: [], lib: ['es5']}}
      },
      messages: {extractorMessageReporting: {default: {logLevel: 'warning'}}}
    },
    packageJsonFullPath: at('package.json')
  })
  const faults = []

  const {succeeded} = Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = true
      if (/release-tag/.test(message.messageId)) faults.push(message.text)
    }
  })

  assert.equal([succeeded, faults], [true, []])
})

const checkFlags = ['--allowJs', '--checkJs', '--strict', '--target', 'es2022']

for (const compiler of ['typescript', 'typescript-7']) {
  test(`${compiler} checks the types of closure-to-jsdoc`, async () => {
    const {root} = project({
      'queue.js': String(
        await processFixture('closure-to-jsdoc/queue.input.js')
      ).replace('export let Job;', ''),
      'use.ts': `import {Queue, size, type Job, type Priority} from './queue.js'
        const priority: Priority = 'low'
        const job: Job = {run: (a?: number) => null, data: priority}
        new Queue().add({test: null}, job, [job]).then(() => {})
        // @ts-expect-error
        size.toFixed()
        // @ts-expect-error
        new Queue().jobs_`
    })
    assert.equal(
      runTool(
        `${compiler}/bin/tsc`,
        [...checkFlags, '--noEmit', 'use.ts'],
        root
      ),
      {status: 0, output: ''}
    )
  })
}

test('sorting leaves the declarations that TypeScript emits as they were', async () => {
  const file = await processFixture('sort-tags/groups.input.js')
  const {root, read} = project({
    'after.js': String(file),
    'before.js': fs.readFileSync(file.path, 'utf8')
  })
  runTool(
    'typescript/bin/tsc',
    [
      '--allowJs',
      '--declaration',
      '--emitDeclarationOnly',
      '--removeComments',
      'before.js',
      'after.js'
    ],
    root
  )
  assert.match(read('before.d.ts'), 'type Visit<T>')
  assert.is(read('after.d.ts'), read('before.d.ts'))
})

const types = {
  '?A|B': 'A | null | B',
  'function(?=, ...)': '(arg0?: any, ...args: any[]) => any',
  'function(...A|B): *': '(...args: (A | B)[]) => any',
  '?function(): A': '(() => A) | null',
  '!Object<K, !Array>': 'Record<K, Array<any>>',
  '!asserts.Failure': 'asserts.Failure',
  'String=': 'string | undefined',
  '{a: 1e3, b: !A}': '{a: 1e3, b: !A}',
  'A extends B ? C : D': 'A extends B ? C : D'
}

for (const [closure, typescript] of Object.entries(types)) {
  test(`translates ${closure}`, async () => {
    assert.is(
      await format(`/** @type {${closure}} */`, {preset: 'closure-to-jsdoc'}),
      `/** @type {${typescript}} */`
    )
  })
}

test('each dropped thing has its place and its text', async () => {
  const {messages} = await processFixture('closure-to-tsdoc/queue.input.js')
  const {line, column, actual} = messages.find(({reason}) =>
    reason.includes('@protected')
  )
  assert.equal([line, column, actual], [39, 9, '@protected {!Object<number>}'])
  assert.is(
    messages.filter(({ruleId}) => ruleId === 'javascript-types').length,
    1
  )
})

test('the tsdoc preset says that it keeps the types of JavaScript', async () => {
  const {messages} = await processFixture('tsdoc/types.input.js')
  assert.equal(
    messages.map(({ruleId}) => ruleId),
    [
      'types-kept',
      'dropped-tag',
      'private-to-internal',
      'release-tag',
      'internal-api'
    ]
  )
})

test('two different release tags draw a warning', async () => {
  const {messages} = await pipeline(releaseTags).process(
    `${doc('@public', '@beta')}export let a`
  )
  assert.equal(
    messages.map(({reason, fatal}) => [reason, fatal]),
    [['Found the release tags `@public` and `@beta`, expected one', false]]
  )
})

test('the switches of the tsdoc preset turn its work off', async () => {
  const source = `${doc('@returns {T} a', '@beta @beta', '@param b - c', '```ts', 'd( )', '```')}export let e\n${doc('F.')}export let g`
  const preset = createPreset({
    normalizeTagOrder: false,
    dedupeReleaseTags: false,
    splitModifiers: false,
    defaultReleaseTag: null,
    closureCompilerCompat: false,
    embeddedLanguageFormatting: 'off'
  })
  assert.is(await format(source, {preset}), source)
})

test('the command reads tsdoc options from the Prettier config, flat or nested', () => {
  for (const config of [
    {defaultReleaseTag: '@beta'},
    {tsdoc: {defaultReleaseTag: '@beta'}}
  ]) {
    const {run} = project({
      '.prettierrc': config,
      'a.ts': '/** A. */\nexport let a'
    })
    assert.is(
      run('--preset tsdoc a.ts').stdout,
      `${doc('A.', '', '@beta')}export let a`
    )
  }
})

test('a dry run sums the messages up, and the JSON report has them all', () => {
  const source =
    '/** @param {number} a B. */\nfunction f(a: number) {}\n'.repeat(30)
  const {run, read} = project({'a.ts': source})
  const {status, stderr} = run(
    '--check --preset closure-to-tsdoc --report out/report.json a.ts'
  )
  assert.equal([status, read('a.ts')], [1, source])
  assert.match(stderr, '30 info dropped-type, as at a.ts:1:5')
  assert.ok(stderr.split('\n').length < 8)
  assert.is(JSON.parse(read('out/report.json')).messages.length, 30)
})

test.run()
