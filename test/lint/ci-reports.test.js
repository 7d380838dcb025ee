import {createRequire} from 'node:module'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('reports for CI')

// The schema is of draft 4, which the Ajv of its own package still reads.
const require = createRequire(
  createRequire(import.meta.url).resolve('@microsoft/jest-sarif')
)
const Ajv = require('ajv')
const isSarif = new Ajv({schemaId: 'auto', allErrors: true})
  .addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'))
  .compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'))

const env = {...process.env, GITHUB_WORKSPACE: ''}
const untidy = `let a\n${doc('@return One.')}function one() {}\n/** @return Two. */\n`

test('each comment that --check would change is an annotation', () => {
  const {run, root, at} = project({'lib/a.js': untidy})
  const {status, stdout} = run('--check --reporter github', {env})
  const text = 'Not formatted. `recomment --write` would change this'
  assert.is(status, 1)
  assert.is(
    stdout,
    `::error title=recomment (unformatted),file=lib/a.js,line=2,endLine=4::lib/a.js:2:1: ${text}
::error title=recomment (unformatted),file=lib/a.js,line=6,endLine=6,col=1,endColumn=20::lib/a.js:6:1: ${text}
`
  )

  const below = {cwd: at('lib'), env: {...env, GITHUB_WORKSPACE: root}}
  assert.match(run('--check --reporter github', below).stdout, 'file=lib/a.js,')
  assert.is(run('--write --reporter github').stdout, '')
})

test('an annotation keeps a name and a message as text', () => {
  const {run} = project({
    'recomment.config.mjs': `export default {preset: 'lint', plugins: [() => (_, file) => {
      file.message('100%\\r\\n::error::\\x1B', {place: {line: 1, column: 2}, ruleId: 'a:b'})
    }]}`,
    'a,b%.js': ''
  })
  const {stdout, stderr} = run('--reporter github a,b%.js', {env})
  assert.is(
    stdout,
    '::warning title=recomment (a%3Ab),file=a%2Cb%25.js,line=1,col=2::a,b%25.js:1:2: 100%25%0D%0A::error::␛\n'
  )
  assert.not.match(stderr, '::')
})

test('annotations are not mixed with sources', () => {
  const {run} = project({'a.js': untidy})
  assert.match(run('--reporter github a.js').stderr, 'Add `--check`')
  assert.match(run('--reporter gitlab a.js').stderr, 'Expected text or github')
})

test('a SARIF report is valid, with findings, changes and failures', () => {
  const {run, read} = project({
    'recomment.config.json': {plugins: ['checkLinks']},
    'a b#.ts': `${doc('{@link Shap}', '@return One.')}export class Shape {}\n`,
    'broken.ts': '/** A. */ }',
    'fine.ts': '/** Fine. */\n'
  })

  function reportOf(paths) {
    run(`--check --report r.sarif ${paths}`, {env})
    const log = JSON.parse(read('r.sarif'))
    assert.ok(isSarif(log), JSON.stringify(isSarif.errors))
    assert.not.ok(isSarif({...log, runs: [{results: []}]}))
    return log.runs[0]
  }

  const {results, tool, invocations} = reportOf('.')
  assert.equal(
    results.map(({ruleIndex, level}) => [
      tool.driver.rules[ruleIndex].id,
      level
    ]),
    [
      ['dead-link', 'warning'],
      ['unformatted', 'error'],
      ['syntax', 'error']
    ]
  )
  assert.equal(results[0].locations[0].physicalLocation, {
    artifactLocation: {uri: 'a%20b%23.ts'},
    region: {startLine: 2, startColumn: 4, endLine: 2, endColumn: 16}
  })
  assert.equal(invocations, [{executionSuccessful: false}])
  assert.equal(reportOf('fine.ts').results, [])
})

test('the cache and threads give the same reports', () => {
  const {run, read} = project({
    'package.json': {},
    'recomment.config.json': {plugins: ['checkTags']},
    'a.js': untidy,
    'b.js': '/** @retruns One. */\n'
  })

  function outputOf(flags) {
    const {status, stdout, stderr} = run(
      `--check --reporter github --report r.sarif --report r.json ${flags}`
    )
    return [status, stdout, stderr, read('r.sarif'), read('r.json')]
  }

  const first = outputOf('--cache')
  assert.match(first[1], /\(unformatted\)[^]*\(misspelt-tag\)/)
  assert.equal(outputOf('--cache'), first)
  assert.equal(outputOf('--no-cache --threads 2'), first)
})

test.run()
