import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('--since')

/** A function under a comment that `recommended` would change. */
const messy = (name) =>
  `${doc(`Gives ${name}.`, `@return {number} The ${name}.`)}function ${name}() {}\n`
const tidy = (name) => messy(name).replace('@return', '@returns')
const three = ['red', 'green', 'blue'].map(messy).join('')
/** The file in which `green` became `lime`, before and after formatting. */
const edited = messy('red') + messy('lime') + messy('blue')
const formatted = messy('red') + tidy('lime') + messy('blue')

const env = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1'
}
const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']

/** A project whose files are committed on `main`. */
function repository(files) {
  const made = project(files)
  const git = (...args) =>
    execFileSync('git', [...identity, ...args], {
      cwd: made.root,
      env,
      stdio: 'pipe'
    })

  function commit(folder = '.') {
    git('-C', folder, 'add', '.')
    git('-C', folder, 'commit', '-qm', 'change')
  }

  /** Formats, and checks that a second run has nothing to do. */
  function format(args = '--since HEAD', options) {
    const first = made.run(`--write ${args}`, options)
    assert.is(first.status, 0, first.stderr)
    assert.is(made.run(`--check ${args}`, options).status, 0)
    return first
  }

  git('init', '-qb', 'main')
  if (files) commit()
  return {...made, git, commit, format}
}

test('covers committed, staged, unstaged and untracked changes', () => {
  const names = ['committed.js', 'staged.js', 'unstaged.js']
  const {write, read, git, commit, format} = repository(
    Object.fromEntries([...names, 'same.js'].map((name) => [name, three]))
  )
  write('committed.js', edited)
  commit()
  write('staged.js', edited)
  git('add', '.')
  write('unstaged.js', edited)
  write('new/a.js', messy('red'))
  format('--since HEAD~')
  for (const name of names) assert.is(read(name), formatted)
  assert.is(read('new/a.js'), tidy('red'))
  assert.is(read('same.js'), three)
})

test('works with --check, --diff and standard output', () => {
  const {write, run} = repository({'a.js': three, 'b.js': three})
  assert.is(run('--check --since HEAD').status, 0)
  write('a.js', edited)
  const {status, stdout} = run('--check --since HEAD .')
  assert.equal([status, stdout], [1, 'a.js\n'])
  assert.equal(run('--diff --since HEAD').stdout.match(/^\+ .*/gm), [
    '+ * @returns {number} The lime.'
  ])
  assert.is(run('--since HEAD a.js b.js').stdout, formatted + three)
})

const inline = 'f(/** One.\n * Two.\n * @return x */ a)\n'

for (const [title, before, after, expected = after] of [
  [
    'a line deleted in a comment',
    three.replace(' * Gives green.\n', '$& * More.\n'),
    three,
    messy('red') + tidy('green') + messy('blue')
  ],
  [
    'a line deleted in a comment beside code',
    inline.replace(' * Two', ' * Gone.\n$&'),
    inline,
    inline.replace('@return', '@returns')
  ],
  ['a new neighbour', messy('red') + messy('blue'), edited, formatted],
  ['a deleted neighbour', three, messy('red') + messy('blue')],
  ['code below a comment', three, three.replace('green()', 'green(a)')],
  [
    'code on the line of a comment',
    '/** @return x */ a()\n',
    '/** @return x */ b()\n',
    '/** @returns x */ b()\n'
  ],
  [
    'a copy of an old comment',
    `${messy('red')}a()\n`,
    `${messy('red')}a()\n${messy('red')}`,
    `${messy('red')}a()\n${tidy('red')}`
  ],
  ['line endings', three, three.replaceAll('\n', '\r\n')],
  ['a byte-order mark', three, `\uFEFF${three}`]
]) {
  test(`after a change of ${title}`, () => {
    const {write, read, format} = repository({'a.js': before})
    write('a.js', after)
    format()
    assert.is(read('a.js'), expected)
  })
}

test('a rename is no change, staged or not, edited or not', () => {
  const names = ['a', 'b', 'c', 'd']
  const own = (name) => `export const ${name} = '${name.repeat(20)}'\n`
  const {at, write, read, git, format} = repository(
    Object.fromEntries(names.map((name) => [`${name}.js`, three + own(name)]))
  )
  for (const name of names) fs.renameSync(at(`${name}.js`), at(`${name}.ts`))
  write('b.ts', edited + own('b'))
  write('d.ts', edited + own('d'))
  git('add', 'a.*', 'b.*')
  write('other.js', `${messy('red')}${own('x')}${own('y')}${own('z')}`)
  format()
  assert.equal(
    names.map((name) => read(`${name}.ts`).replace(own(name), '')),
    [three, formatted, three, formatted]
  )
  assert.match(read('other.js'), '@returns')
})

test('what the ref gained after the fork is no change', () => {
  const {write, read, git, commit, format} = repository({'a.js': three})
  git('branch', 'feature')
  write('a.js', three.replace('Gives red', 'Has red'))
  commit()
  git('checkout', '-q', 'feature')
  write('a.js', edited)
  format('--since main')
  assert.is(read('a.js'), formatted)
})

test('runs from a subfolder, with odd names and any Git config', () => {
  const names = ['sub/a b.js', 'sub/ü "x"\t.js', 'sub/-[1].js', 'outside.js']
  const {at, write, read, git, format} = repository({
    ...Object.fromEntries(names.map((name) => [name, three])),
    '.gitattributes': '*.js diff=odd\n'
  })
  for (const setting of [
    'diff.noprefix true',
    'diff.relative true',
    'diff.renames copies',
    'diff.external false',
    'diff.odd.textconv false',
    'color.ui always',
    'core.autocrlf true'
  ])
    git('config', ...setting.split(' '))
  const crlf = (text) => text.replaceAll('\n', '\r\n')
  for (const name of names) write(name, crlf(edited))
  // As in a hook.
  const hookEnv = {...env, GIT_DIR: '.git', GIT_INDEX_FILE: '.git/index'}
  format('--since HEAD', {cwd: at('sub'), env: hookEnv})
  assert.equal(
    names.map((name) => read(name)),
    [formatted, formatted, formatted, edited].map(crlf)
  )
})

test('compares UTF-16 as text', () => {
  const bytes = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
  const {write, read, format} = repository({'a.js': bytes(three)})
  write('a.js', bytes(edited))
  format()
  assert.is(read('a.js', 'utf16le'), `\uFEFF${formatted}`)
})

test('a submodule goes by its recorded commit, a nested repository by its HEAD', () => {
  const {write, read, git, commit, format} = repository()

  function nest(folder) {
    write(`${folder}/a.js`, three)
    git('init', '-q', folder)
    commit(folder)
  }

  nest('module')
  commit()
  git('tag', 'v1')
  write('module/a.js', edited)
  commit('module')
  nest('nested')
  write('nested/a.js', edited)
  format('--since v1')
  assert.equal(
    [read('module/a.js'), read('nested/a.js')],
    [formatted, formatted]
  )
})

test('before the first commit, all is new', () => {
  const {write, read, git, format} = repository()
  write('a.js', messy('red'))
  git('add', '.')
  write('b.js', messy('red'))
  format()
  assert.equal([read('a.js'), read('b.js')], [tidy('red'), tidy('red')])
})

test('a wrong ref, or no repository, is an error', () => {
  const {at, run} = repository({'a.js': three})

  for (const ref of ['nowhere', '--output=made', '-h', '^HEAD', 'HEAD..HEAD']) {
    const {status, stderr} = run(['--write', `--since=${ref}`])
    assert.is(status, 2)
    assert.match(stderr, `Cannot find the Git ref \`${ref}\``)
  }

  assert.not.ok(fs.existsSync(at('made')))
  assert.match(
    run('-c --since HEAD', {env: {PATH: at('none')}}).stderr,
    'needs Git'
  )
  const {status, stderr} = project({'a.js': three}).run('-c --since HEAD')
  assert.is(status, 2)
  assert.match(stderr, '`a.js` is not in a Git repository')
})

test('the cache never takes a part for the whole, or the whole for a part', () => {
  const {write, run, format} = repository({'a.js': three, 'package.json': {}})
  write('a.js', edited)
  format('--cache --since HEAD')
  assert.match(run('--check --cache .').stderr, 'Would change 2 of 3')
  assert.is(run('--check --cache --since HEAD').status, 0)
})

test('gives the same result in workers', () => {
  const names = Array.from({length: 300}, (_, index) => `${index}.js`)
  const {write, read, format} = repository(
    Object.fromEntries(names.map((name) => [name, three]))
  )
  for (const name of names) write(name, edited)
  format('--threads 2 --since HEAD')
  for (const name of names) assert.is(read(name), formatted)
})

test('compares standard input, not the saved file', () => {
  const {run} = repository({'a.js': three})
  const pipe = (name, input) =>
    run(`--since HEAD --stdin-filepath ${name}`, {input}).stdout
  assert.is(pipe('a.js', edited), formatted)
  assert.is(pipe('unsaved/b.js', messy('red')), tidy('red'))
})

test('a migration reports only on the comments that it changes', () => {
  const {write, read, format} = repository({'a.js': three})
  write('a.js', edited)
  const {stderr} = format('--preset closure-to-tsdoc --since HEAD')
  assert.ok(read('a.js').startsWith(messy('red')))
  assert.ok(read('a.js').endsWith(messy('blue')))
  assert.match(read('a.js'), '@returns The lime.')
  assert.match(stderr, /\b1 warning lost-type, as at a\.js:8:/)
  assert.match(stderr, 'javascript-types')
})

test('comments are added and removed only where lines changed', () => {
  const old = '/** */\nlet x\nexport function a() {}\n'
  const {write, read, format} = repository({
    'a.ts': old,
    'recomment.config.json': {
      plugins: [
        'removeEmpty',
        ['releaseTags', {defaultTag: 'beta', undocumented: true}]
      ]
    }
  })
  write('a.ts', `${old}/**  */\nlet y\nexport function b() {}\n`)
  format()
  assert.is(read('a.ts'), `${old}let y\n/** @beta */\nexport function b() {}\n`)
})

const asText = (text) => text
const withId = (text) => text.replace('Gives red', '$$Id$$ red')

for (const [attribute, toContent] of [
  ['filter=shifted', asText],
  [
    'working-tree-encoding=UTF-16LE-BOM',
    (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
  ],
  ['text eol=crlf', (text) => text.replaceAll('\n', '\r\n')],
  ['ident', withId]
]) {
  test(`compares with what Git would check out under ${attribute}`, () => {
    const {write, read, at, git, commit, format} = repository()
    // Each letter becomes another, and the stored text has another length.
    git('config', 'filter.shifted.clean', 'tr a-z n-za-m | sed "s/^/>/"')
    git('config', 'filter.shifted.smudge', 'sed "s/^>//" | tr a-z n-za-m')
    write('.gitattributes', `*.js ${attribute}\n`)
    const names = ['sub/é a.js', 'old.js']
    for (const name of names) write(name, toContent(three))
    commit()
    for (const name of names) fs.rmSync(at(name))
    git('checkout', '.')

    const encoding = attribute.includes('UTF-16') ? 'utf16le' : 'utf8'
    const before = read(names[0], encoding)
    const after = Buffer.from(before.replaceAll('green', 'lime'), encoding)
    fs.rmSync(at('old.js'))
    for (const name of [names[0], 'moved.js']) write(name, after)
    format('--since HEAD .')

    for (const name of [names[0], 'moved.js']) {
      assert.is(
        read(name, encoding),
        before
          .replaceAll('green', 'lime')
          .replace(/@return(?=.*lime)/, '@returns')
      )
    }
  })
}

test('in Markdown, a line that opens like a doc comment joins no others', () => {
  const page = (word) =>
    `~~~text\n/** all\n~~~\n\nThe *first*.\n\nThe ${word}.\n\nSee \`docs/*/a\`.\n`
  const {write, read, format} = repository({'a.md': page('*second*')})
  write('a.md', page('*last*'))
  format('--since HEAD a.md')
  assert.is(read('a.md'), page('_last_'))
})

test.run()
