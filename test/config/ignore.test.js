import {spawnSync} from 'node:child_process'
import fc from 'fast-check'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('ignore rules')
const messy = '/** *a* */\n'
const sources = (names) =>
  Object.fromEntries(names.map((name) => [name, messy]))
const lines = (text) => text.split('\n').filter(Boolean).sort()
const git = (cwd, args, input) =>
  spawnSync('git', args.split(' '), {cwd, input, encoding: 'utf8'}).stdout

const folders = ['', 'lib/', 'pkg/', 'pkg/lib/', 'pkg/lib/x[1]/', 'pkg/a b/']
const names = folders.flatMap((folder) =>
  ['a.js', 'B.gen.js'].map((name) => folder + name)
)
const pattern = fc
  .tuple(
    fc.constantFrom('', '!'),
    fc.constantFrom('', '', '', '/', '**/', '*/', 'pkg/', 'lib/'),
    fc.constantFrom(
      'lib',
      'lib',
      'pkg',
      '*',
      '**',
      'a.js',
      '*.gen.js',
      'b.*',
      '[a-c].js',
      '[!a]*',
      '?ib',
      'a b',
      'x\\[1]',
      '#a'
    ),
    fc.constantFrom('', '', '', '', '/', '/', '/*', '/**', ' ', '\r')
  )
  .map((parts) => parts.join(''))
const rules = fc.array(pattern, {maxLength: 3}).map((list) => list.join('\n'))
const trees = fc.sample(fc.tuple(rules, rules, rules), {
  numRuns: Math.min(Number(process.env.FUZZ_RUNS ?? 60), 1000),
  seed: Number(process.env.FUZZ_SEED ?? 1)
})

test('agrees with git check-ignore on generated rules', () => {
  const {root, run, write} = project()
  const all = []

  for (const [index, texts] of [
    ['lib', '!lib', '*.gen.js'],
    ...trees
  ].entries()) {
    for (const [depth, folder] of ['', 'pkg/', 'pkg/lib/'].entries())
      write(`${index}/${folder}.gitignore`, texts[depth])
    all.push(...names.map((name) => `${index}/${name}`))
  }

  for (const name of all) write(name, messy)
  git(root, 'init -q')
  write('.git/personal', '/1*/lib\n/2*/a.js')
  write('.git/info/exclude', '!/2/a.js\n/3*/**/*.gen.js')
  git(root, 'config core.excludesFile .git/personal')

  for (const ignoreCase of [false, true]) {
    git(root, `config core.ignoreCase ${ignoreCase}`)
    const ignored = new Set(
      git(root, 'check-ignore -z --stdin', all.join('\0')).split('\0')
    )
    const kept = all.filter((name) => !ignored.has(name)).sort()
    assert.ok(kept.includes('0/pkg/lib/a.js') && ignored.has('0/lib/a.js'))
    assert.equal(lines(run('--check --threads 1 .').stdout), kept)
  }
})

test("only Git's rules stop at a submodule, which has its own", () => {
  const {at, root, run, write} = project({
    '.gitignore': 'git.js',
    '.prettierignore': 'prettier.js\nclone',
    '.recommentignore': 'own.js',
    '.oxfmtrc.json': {ignorePatterns: ['oxfmt.js']},
    'recomment.config.json': {ignorePatterns: ['config.js']},
    ...sources(
      ['git', 'prettier', 'own', 'oxfmt', 'config', 'excluded'].map(
        (name) => `sub/${name}.js`
      )
    ),
    'clone/a.js': messy
  })
  git(root, 'init -q')
  git(root, 'init -q clone')
  git(root, 'init -q --separate-git-dir .git/sub sub')
  write('.git/sub/info/exclude', 'excluded.js')
  assert.is(run('--check . sub/own.js clone/a.js').stdout, 'sub/git.js\n')
  assert.is(run('--check .', {cwd: at('clone')}).stdout, 'a.js\n')
})

test.run()
