import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import {format, formatComment, remarkBodies, walk} from 'recomment'
import jsdoc from 'recomment/presets/jsdoc'
import remarkGfm from 'remark-gfm'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project, projectRoot} from '../support/index.js'

const test = suite('Markdown files')
const md = (text, options) =>
  format(text, {path: 'a.md', printWidth: 80, ...options})
const long = 'Some words go on. '.repeat(5).trim()

for (const name of ['readme', 'sentences']) {
  test(`fixture ${name}`, async () => {
    const base = `${projectRoot}/fixtures/markdown/${name}`
    const input = fs.readFileSync(`${base}.md`, 'utf8')
    const output = await md(input)
    if (process.env.UPDATE) fs.writeFileSync(`${base}.output.md`, output)
    assert.fixture(output, fs.readFileSync(`${base}.output.md`, 'utf8'))
    assert.fixture(await md(output), output)
    assert.fixture(await md(input, {plugins: [remarkGfm]}), output)
    const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`
    assert.fixture(await md(windows(input)), windows(output))
    assert.fixture(await md(input, {preset: {plugins: [() => {}]}}), input)
  })
}

test('options that are about comments do not reach a document', async () => {
  const text = '```\nadd-book\n```\n\n```js\na();\n```\n\n    a-b\n\n* lower\n'
  for (const preset of ['jsdoc', jsdoc, 'tsdoc', 'closure-to-tsdoc', 'docs'])
    assert.is(await md(text, {preset}), text)
  assert.is(await formatComment('/** *a* */', {path: 'a.md'}), '/** _a_ */')
})

test("Prettier's `proseWrap` decides whether lines are broken", async () => {
  const sentences = `${long}\nOne.\nTwo.\nThree.\n`
  assert.is(await md(long, {prettier: {proseWrap: 'preserve'}}), long)
  assert.is.not(await md(long), long)
  assert.is(await md(sentences), sentences)
  assert.is.not(
    await md(sentences, {prettier: {proseWrap: 'always'}}),
    sentences
  )
})

test('white space stays where it counts', async () => {
  for (const text of [
    `<div><pre>\n\n${long}\n\n</pre></div>\n`,
    `See <pre>${long}</pre>\n`,
    `*[HTML]: ${long}\n`
  ])
    assert.is(await md(text), text)
  assert.is(await md(' a | *b*\n --|--\n'), ' a | _b_\n --|--\n')
})

test('comments opt out', async () => {
  for (const text of [
    '*a*\n\n<!-- recomment-ignore-file -->\n',
    '---\na: b\n---\n<!-- This is @generated. -->\n\n*a*\n',
    '- b\n\n  <!-- recomment-ignore -->\n  *a*\n',
    '<!-- recomment-off -->\n\n*a*\n\n*b*'
  ])
    assert.is(await md(text), text)
  assert.is(
    await md('`<!-- recomment-ignore-file -->` *a*'),
    '`<!-- recomment-ignore-file -->` _a_'
  )
})

const text = (value) => ({type: 'text', value})
const paragraph = (value) => ({type: 'paragraph', children: [text(value)]})
const edited = (source, edit) =>
  md(source, {plugins: [() => (tree) => void edit(tree.children)]})

test('remark plugins see the whole document, directly or in `remarkBodies`', async () => {
  const count = () => (tree, file) => {
    const {start, end} = tree.children[1].position
    const source = String(file).slice(start.offset, end.offset)
    tree.children.push(paragraph(`${tree.children.length}, ${source}`))
  }

  for (const plugin of [count, [remarkBodies, [count]]]) {
    assert.is(
      await md('\uFEFF# A #\r\n\r\nb\r\n', {plugins: [plugin]}),
      '\uFEFF# A #\r\n\r\nb\r\n\r\n2, b\r\n'
    )
  }
})

test('blocks can be added, removed, moved and changed', async () => {
  const source = 'A\n=\n\n\n+ b\n+ c\n\n***\n'

  for (const [edit, expected] of [
    [(all) => all.unshift(paragraph('# x')), `\\# x\n\n${source}`],
    [(all) => all.splice(1, 1), 'A\n=\n\n***\n'],
    [(all) => all.reverse(), '***\n\n+ b\n+ c\n\nA\n=\n'],
    [(all) => all[1].children.pop(), 'A\n=\n\n\n+ b\n\n***\n'],
    [(all) => (all[0].children[0].value = 'Z'), source.replace('A', 'Z')],
    [(all) => all.splice(0), '']
  ])
    assert.is(await edited(source, edit), expected)

  assert.is(await edited('', (all) => all.push(paragraph('a'))), 'a\n')
  assert.is(
    await edited(
      '+++\na = 1\n+++\nb\n',
      ([matter]) => (matter.value = 'a = 2')
    ),
    '+++\na = 2\n+++\nb\n'
  )
})

test('a block that would not read back stays, and so does the rest of a move', async () => {
  const source = 'One\n\nTwo\n\n*Three*\n'
  let messages

  const move = () => (tree, file) => {
    const [one, two] = tree.children
    two.children.push({type: 'html', value: '\n\n# One'})
    one.children = [text('Moved')]
    messages = file.messages
  }

  assert.is(await md(source, {plugins: [move]}), 'One\n\nTwo\n\n_Three_\n')
  assert.equal(
    messages.map(({line, ruleId}) => [line, ruleId]),
    [
      [1, 'unprintable'],
      [3, 'unprintable']
    ]
  )
})

test('a label and its definition can change together', async () => {
  const rename = () => (tree) =>
    walk(tree, (node) => {
      if (node.identifier) node.identifier = node.label = 'new'
    })
  assert.is(
    await md('[a][old]\n\n[old]: /b\n', {plugins: [rename]}),
    '[a][new]\n\n[new]: /b\n'
  )
})

const files = {'a.md': '*a*\n', 'docs/b.markdown': '*b*\n', 'docs/c.js': ''}

test('a name or a glob with the extension finds Markdown, and a folder does not', () => {
  const {run} = project(files)

  for (const [pattern, expected] of [
    ['.', ''],
    ['**/*', ''],
    ['docs/**', ''],
    ['a.md', 'a.md\n'],
    ['**/*.{js,md}', 'a.md\n'],
    ['docs/*.markdown', 'docs/b.markdown\n']
  ])
    assert.is(run(['--check', pattern]).stdout, expected, pattern)

  assert.is(run('--stdin-filepath x.md', {input: '*x*'}).stdout, '_x_')
})

test('the flags work as for source files', () => {
  const {run, read} = project({...files, 'package.json': {}})
  assert.match(run('--diff a.md').stdout, '-*a*\n+_a_\n')
  assert.match(run('--check a.md').stderr, '1 of 1 block in 1 of 1 file')
  assert.is(run('--check --cache --report r.json a.md').status, 1)
  assert.equal(JSON.parse(read('r.json')).changed, ['a.md'])
  assert.match(
    run('--out-dir out --source-map . a.md').stderr,
    'a.md: info: Wrote no source map'
  )
  assert.equal(
    [read('out/a.md'), read('out/docs/b.markdown')],
    ['_a_\n', '*b*\n']
  )
  run('--write --cache a.md')
  assert.is(read('a.md'), '_a_\n')
  assert.is(run('--check --cache a.md').status, 0)
})

test('`--since` formats only the blocks that changed', () => {
  const {root, run, read, write} = project({'a.md': '- *a*\n- *b*\n'})
  const git = (...args) => execFileSync('git', args, {cwd: root})
  git('init', '-q')
  git('add', '.')
  git('-c', 'user.name=a', '-c', 'user.email=a@example.com', 'commit', '-qm.')
  write('a.md', '- *a*\n- *c*\n')
  run('--write --since HEAD a.md')
  assert.is(read('a.md'), '- *a*\n- _c_\n')
})

test('what makes no sense for Markdown is said', () => {
  const {run} = project(files)

  for (const flag of ['--to json', '--init']) {
    const {status, stderr} = run(`${flag} a.md`)
    assert.is(status, 2)
    assert.match(stderr, 'a Markdown file has no doc comments')
  }

  const {stdout, stderr} = run('--preset docs a.md')
  assert.is(stdout, '*a*\n')
  assert.match(stderr, 'has a plugin for Markdown files')
})

test('a file keeps its encoding, and one past a limit stays', () => {
  const inUtf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
  const deep = `${'> '.repeat(100)}*a*\n`
  const {run, read} = project({
    'a.md': inUtf16('*é*\n'),
    'b.md': Buffer.from('*a* é\n', 'latin1'),
    'c.md': deep
  })
  assert.match(
    run('--write *.md').stderr,
    'c.md: warning: Left this file alone'
  )
  assert.equal(read('a.md', null), inUtf16('_é_\n'))
  assert.equal([read('b.md', 'latin1'), read('c.md')], ['_a_ é\n', deep])
})

test("a footnote's new lines are indented by four, however far its label is", async () => {
  const note = '  [^a]: The shelf holds books and a few maps.\n'
  assert.is(
    await md(note, {printWidth: 30}),
    '  [^a]: The shelf holds books\n    and a few maps.\n'
  )
})

test.run()
