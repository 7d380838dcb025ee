import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('report')

const migrate =
  '--check --preset closure-to-tsdoc --report r.md --report r.json .'
const times = (text, part) => text.split(part).length - 1

test('the Markdown report opens with the work, and only counts the routine', () => {
  const source = `/** @param {number} a B. */\nfunction f(a: number) {}\n${'/** @deprecated */\nvar b\n'.repeat(2)}`
  const {run, read} = project({
    'a.ts': source,
    'b.ts': source,
    'c.ts': '/** C. */ }'
  })
  run(migrate)
  const report = read('r.md')

  assert.equal(report.match(/^#.*/gm), [
    '# recomment report',
    '## To do',
    '### syntax: 1 error in 1 file',
    '### bare-deprecated: 4 warnings in 2 files',
    '## Routine changes'
  ])
  assert.is(times(report, 'Replace `Do not use.`'), 1)
  assert.match(report, '- [ ] `b.ts`, `b` (lines 3, 5): `@deprecated`')
  assert.match(report, '| dropped-type | 2 | 2 |')
  assert.not.match(report, '{number}')

  const {kinds, messages} = JSON.parse(read('r.json'))
  assert.equal(
    kinds.map(({ruleId, count, files}) => [ruleId, count, files]),
    [
      ['syntax', 1, 1],
      ['bare-deprecated', 4, 2],
      ['dropped-type', 2, 2]
    ]
  )
  assert.is(
    messages.find(({ruleId}) => ruleId === 'dropped-type').actual,
    '@param {number} a B.'
  )
})

test('a report with no work says so', () => {
  const {run, read} = project({'a.ts': '/** A. */'})
  run(migrate)
  assert.is(
    read('r.md'),
    '# recomment report\n\n## To do\n\nNothing needs a human.\n'
  )
})

test('a warning about the run is given once, from threads and from the cache', () => {
  const {run, read, write} = project({
    ...Object.fromEntries(
      [...'abcdef'].map((name) => [`src/${name}.js`, '/** A. */'])
    ),
    'recomment.config.mjs': `import {warnOnce} from '${import.meta.resolve('recomment')}'
      export default {plugins: [() => (_, file) => {
        for (const reason of ['No licence', 'No licence', 'No owner'])
          warnOnce(file, reason, {source: 'house', ruleId: 'meta'}).note = 'Ask legal.'
      }]}`
  })

  for (const step of ['cold', 'cached', 'partly cached']) {
    if (step === 'partly cached') write('src/a.js', '/** B. */')
    const {stderr} = run(
      '--check --threads 2 --cache --cache-location cache --report r.md --report r.json src'
    )
    const {messages, totals} = JSON.parse(read('r.json'))
    assert.equal(
      [
        times(stderr, 'No licence'),
        times(read('r.md'), 'No licence'),
        totals.warnings
      ],
      [1, 1, 2],
      step
    )
    assert.equal(
      messages.map(({message, once}) => [message, once]),
      [
        ['No licence', true],
        ['No owner', true]
      ]
    )
    assert.match(read('r.md'), '### house:meta: the whole run\n\nAsk legal.')
  }
})

test('dropping the types of JavaScript draws one warning for all files', () => {
  const source = '/** @param {number} a B. */\nfunction f(a) {}\n'
  const {run} = project({'a.js': source, 'b.js': source})
  const {stderr} = run(migrate)
  assert.match(stderr, /^a\.js:1:1: warning: Dropping[^]*2 warning lost-type/)
  assert.is(times(stderr, 'Dropping'), 1)
})

test('a to-do names its member, and its line in the written file', () => {
  const {run, read} = project({
    'a.ts': `export class Kiln {
  /**
   * @type {number}
   */
  heat: number
  /**
   * @protected
   */
  fuel: string
  open() {
    return /** @type {!Door} */ (this.find())
  }
}`
  })
  run(migrate.replace('--check', '--write'))
  const lines = read('a.ts').split('\n')
  const {messages} = JSON.parse(read('r.json'))

  assert.equal(
    messages
      .filter(({severity}) => severity === 'warning')
      .map(({member, line, writtenLine}) => [
        member,
        line,
        lines[writtenLine - 1].trim()
      ]),
    [
      ['Kiln#fuel', 7, 'fuel: string'],
      ['Kiln#open', 11, 'return  (this.find())']
    ]
  )
  assert.match(read('r.md'), '`Kiln#open` (line 5): `@type {!Door}`')
})

test('the report and the terminal lead with the cause of many warnings', () => {
  const {run, read} = project({
    'part.js': "goog.module('app.part')\nclass Part {}\nexports = {Part}",
    'odd.js': '/** @type {String} */\nvar odd',
    ...Object.fromEntries(
      Array.from({length: 21}, (_, at) => [
        `use${at}.js`,
        `goog.module('app.use${at}')
const {Part} = goog.requireType('app.part')
/** @type {!Part} */
let part`
      ])
    )
  })
  const {stderr} = run('--check --preset closure-to-jsdoc --report r.md .')
  const report = read('r.md')

  assert.match(
    stderr,
    /^`goog.provide` and `goog.module`: the cause of 21 of 22/
  )
  assert.match(
    report,
    /^# .*\n\n## Causes\n\n.*\n.*\n\| `goog.*\| 21 \| 21 \| Turn/
  )
  assert.is(times(report, '`use'), 10)
  assert.match(report, '- [ ] 11 more files')
  assert.match(report, '- [ ] `odd.js`, `odd` (line 1)')
})

test.run()
