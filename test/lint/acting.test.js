// Severities, directives and fixes, with a plugin such as a user would write.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {command, doc, pipeline, project, projectRoot} from '../support/index.js'

const test = suite('acting on findings')

const library = pathToFileURL(path.join(projectRoot, 'dist/src/index.js'))
const plugin = `import {checkedComments, defineRules} from '${library}'
const words = {colour: ['old-word', 'color'], grey: ['rare-word', 'gray'], TODO: ['open-task'], aa: ['old-word', 'colour']}
export default function checkWords() {
  return (root, file) => {
    for (const {position: {start, end}} of checkedComments(root)) {
      const text = root.source.text.slice(0, end.offset)
      for (const {0: word, index} of text.matchAll(/\\b(?:colour|grey|TODO|aa)\\b/g)) {
        if (index < start.offset) continue
        const lines = text.slice(0, index).split('\\n')
        const at = {line: lines.length, column: lines.at(-1).length + 1}
        const place = {start: at, end: {...at, column: at.column + word.length}}
        const [ruleId, better] = words[word]
        const message = file.message(word, {place, ruleId})
        if (better) message.fix = {start: index, end: index + word.length, text: better}
      }
    }
  }
}
defineRules(checkWords, {
  'old-word': {description: 'An old word'},
  'rare-word': {description: 'A rare word', default: 'off'},
  'open-task': {description: 'An open task'}
})`

const withWords = (files, config) =>
  project({
    'words.mjs': plugin,
    '.recommentignore': 'words.mjs',
    'recomment.config.json': {
      preset: 'lint',
      plugins: ['./words.mjs'],
      ...config
    },
    ...files
  })

const findingsIn = (stderr) => stderr.match(/^\S+:\d+:\d+: .*/gm) ?? []

test('`rules` sets severities, and an override wins', () => {
  const source = '/** colour grey TODO */'
  const {run, write} = withWords(
    {'a.js': source, 'b.js': source},
    {
      rules: {'old-word': 'error', 'open-task': 'off'},
      overrides: [
        {files: 'b.js', rules: {'old-word': 'off', 'rare-word': 'warn'}}
      ]
    }
  )
  const {status, stderr} = run('.')
  assert.equal(findingsIn(stderr), [
    'a.js:1:5: error: colour [old-word]',
    'b.js:1:12: warning: grey [rare-word]'
  ])
  assert.is(status, 1)
  assert.is(run('--threads 2 .').stderr, stderr)
  write('c.js', '/** C. */ }')
  assert.is(run('.').status, 2)
})

test('an unknown rule or severity stops the run', () => {
  const failureOf = (config) => {
    const {status, stderr} = withWords({'a.js': ''}, config).run('a.js')
    assert.is(status, 2)
    return stderr
  }

  assert.is(
    failureOf({rules: {'old-wrod': 'off'}}),
    'recomment: recomment.config.json: Unknown rule `old-wrod`. Did you mean `old-word`?\n'
  )
  assert.match(
    failureOf({rules: {'old-word': 2}}),
    '"off" or "warn" or "error"'
  )
})

test('a rule is known though its plugin is only in an override', () => {
  const {run} = withWords(
    {'a.js': ''},
    {
      plugins: [],
      rules: {'old-word': 'error'},
      overrides: [{files: '*.ts', plugins: ['./words.mjs']}]
    }
  )
  assert.is(run('a.js').status, 0)
})

test('one config serves a lint and a run that formats', () => {
  const {run} = project({
    'recomment.config.json': {
      rules: {'undocumented-export': 'error', 'misspelt-tag': 'off'}
    },
    'a.js': `export let a
// recomment-ignore undocumented-export
export let b
// prettier-ignore
${doc('{@link Gone}', '@retruns One.')}export let c`
  })
  assert.is(run('--check').status, 0)
  const {status, stderr} = run('--preset lint .')
  assert.equal(
    findingsIn(stderr).map((line) => line.replace(/: [^:]*\[/, ' [')),
    ['a.js:1:1: error [undocumented-export]', 'a.js:6:4: warning [dead-link]']
  )
  assert.is(status, 1)
})

test('a directive silences the rules that it names, and a formatter’s none', () => {
  const both = '/** colour TODO */'
  const {run} = withWords({
    'a.js': [
      '// recomment-ignore old-word -- It is a quotation.',
      both,
      '// recomment-ignore old-word, open-task',
      both,
      '// recomment-ignore hand-aligned',
      both,
      '// prettier-ignore',
      both,
      'let a',
      '// recomment-off open-task',
      both,
      '// recomment-on',
      both
    ].join('\n')
  })
  assert.equal(
    findingsIn(run('.').stderr).map((line) =>
      /:(\d+):.*\[(.*)\]/.exec(line).slice(1).join(' ')
    ),
    [
      '2 open-task',
      '8 old-word',
      '8 open-task',
      '11 old-word',
      '13 old-word',
      '13 open-task'
    ]
  )
})

test('a directive that was meant to name a rule gets a warning', () => {
  const lines = [
    '// recomment-ignore deadlink',
    '// recomment-ignore dead-link, mising-param -- Why.',
    '// recomment-ignore dead-code, unlike a deadlink',
    '// recomment-off recomment/dead-link'
  ]
  const {run} = project({
    'a.js': lines.join('\n'),
    'b.js': '// recomment-ignore-file dead-lnik\n/** {@link Gone} */',
    'c.js': '// recomment-ignore-file vendored\n/** {@link Gone} */'
  })
  assert.equal(
    findingsIn(run('--preset lint .').stderr).map((line) =>
      /^(.*?:\d+):.*`(.*)`.*\[unknown-rule\]/.exec(line).slice(1).join(' ')
    ),
    [
      'a.js:1 dead-link',
      'a.js:2 missing-param',
      'a.js:4 dead-link',
      'b.js:1 recomment-off dead-link'
    ]
  )
})

test('a directive that names a rule does not stop formatting', () => {
  const source = (name) =>
    `// recomment-ignore old-word\n/** @${name} One. */\n// prettier-ignore\n/** @return Two. */\n`
  const {run} = withWords({'a.js': source('return')}, {preset: 'recommended'})
  assert.is(run('a.js').stdout, source('returns'))
})

test('--fix makes only the fixes, and reports what is left', () => {
  const source = (a, b) =>
    `\uFEFFlet colour\r\n/**   *A*  ${a} ${b} grey TODO\r\n @return x*/\r\n`
  const {run, read, at} = withWords(
    {'a.js': source('colour', 'aa'), 'b.js': '/** Fine. */'},
    {preset: 'recommended', plugins: ['./words.mjs', 'normalizeEmphasis']}
  )
  fs.chmodSync(at('a.js'), 0o750)
  assert.match(run('--fix --diff').stdout, '+/**   *A*  color color grey')
  assert.is(read('a.js'), source('colour', 'aa'))

  const {stdout, stderr, status} = run('--fix --threads 2')
  assert.is(read('a.js'), source('color', 'color'))
  assert.is(fs.statSync(at('a.js')).mode & 0o777, 0o750)
  assert.equal(
    [status, stdout, stderr],
    [
      0,
      'a.js\n',
      'a.js:2:29: warning: TODO [open-task]\nFixed 3 findings in 1 file.\nFound 1 warning in 2 comments of 2 files.\n'
    ]
  )
})

test('--fix keeps an encoding, reads standard input, and spares a read-only file', () => {
  const utf16 = (word) => Buffer.from(`\uFEFF/** é ${word} */`, 'utf16le')
  const {run, read, at} = withWords({
    'a.js': utf16('colour'),
    'b.js': '/** colour */'
  })
  fs.chmodSync(at('b.js'), 0o444)
  const {status, stderr} = run('--fix')
  assert.equal(read('a.js', null), utf16('color'))
  assert.is(read('b.js'), '/** colour */')
  assert.is(status, 2)
  assert.match(stderr, 'Cannot fix this file: it is read-only')
  assert.match(stderr, 'Fixed 1 finding in 1 file.')
  assert.is(
    run('--fix --stdin-filepath c.js', {input: '/** colour */'}).stdout,
    '/** color */'
  )
})

test('--fix with --since mends only the lines that changed', () => {
  const {run, read, write, root} = withWords({'a.js': '/** colour */\nlet a\n'})
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']])
    spawnSync('git', [...identity, ...args], {cwd: root})
  write('a.js', '/** colour */\nlet a\n/** A colour. */\n')
  run('--fix --since HEAD')
  assert.is(read('a.js'), '/** colour */\nlet a\n/** A color. */\n')
})

test('a fix that could change the code is dropped', async () => {
  const source = 'f(/** a* */ b)\n// recomment-ignore\n/** c */'

  for (const [start, end, text, cause] of [
    [0, 1, 'g', 'not inside one doc comment'],
    [6, 13, '', 'not inside one doc comment'],
    [3, 5, '/', 'not inside one doc comment'],
    [6, 7, '*/ g() /*', 'would end the comment'],
    [8, 8, '/', 'would end the comment'],
    [5, 5, '/', 'would end the comment'],
    [6, 7, 'a\n', 'would change the lines'],
    [39, 40, 'd', 'is ignored'],
    [7, 6, '', 'needs the offsets']
  ]) {
    const {messages} = await pipeline(() => (_, file) => {
      file.message('Wrong').fix = {start, end, text}
    }).process(source)
    assert.is(messages[0].fix, undefined)
    assert.match(messages[1].reason, cause)
  }
})

test('a terminal gets the line of a finding, and no control character', () => {
  const {root, run} = withWords({
    'tty.cjs': 'process.stdout.isTTY = process.stderr.isTTY = true',
    'a.js': doc('\t漢 \x1B[2J\x9B\u202E colour')
  })
  const inTerminal = (...args) =>
    spawnSync(process.execPath, ['-r', './tty.cjs', command, ...args], {
      cwd: root,
      encoding: 'utf8',
      env: {...process.env, TERM: 'dumb'}
    })

  assert.equal(inTerminal('a.js').stderr.split('\n').slice(1, 3), [
    '    2 |  *   漢 ␛[2J\uFFFD\uFFFD colour',
    '      |                ^^^^^^'
  ])
  for (const args of [
    ['--fix', '--diff'],
    ['--preset', 'recommended']
  ])
    assert.match(inTerminal(...args, 'a.js').stdout, '␛[2J\uFFFD\uFFFD')
  assert.not.match(run('a.js').stderr, '^')
})

test('the JSON report has the end of a finding, and its fix', () => {
  const {run, read} = withWords({'a.js': '/** colour */'})
  run('--report r.json a.js')
  assert.equal(JSON.parse(read('r.json')).messages, [
    {
      file: 'a.js',
      severity: 'warning',
      message: 'colour',
      line: 1,
      column: 5,
      endLine: 1,
      endColumn: 11,
      ruleId: 'old-word',
      fix: {start: 4, end: 10, text: 'color'}
    }
  ])
})

test.run()
