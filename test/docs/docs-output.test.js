import fs from 'node:fs'
import {originalPositionFor, TraceMap} from '@jridgewell/trace-mapping'
import {recommentParse, recommentToMdast} from 'recomment'
import docs from 'recomment/presets/docs'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'
import {findFixture, processFixture, runTool} from '../support/tools.js'

const test = suite('docs output')
const {input: shelf, path: shelfPath} = findFixture('docs/shelf.input.js')

test('warns of a @param that names no parameter', async () => {
  const {messages} = await processFixture('docs/shelf.input.js')
  assert.equal(
    messages.map(({line, reason}) => [line, reason]),
    [[36, '`@param shelve` names no parameter of `sort`, expected `shelf`']]
  )
})

test('TypeDoc reads the output', async () => {
  const {root, read} = project({
    'shelf.js': String(await processFixture('docs/shelf.input.js')),
    'tsconfig.json': {
      compilerOptions: {allowJs: true, types: [], lib: ['es5']},
      files: ['shelf.js']
    }
  })
  assert.is(
    runTool(
      'typedoc/bin/typedoc',
      ['--json', 'out.json', '--disableSources', 'shelf.js'],
      root
    ).status,
    0
  )
  const members = JSON.parse(read('out.json')).children.find(
    ({name}) => name === 'Shelf'
  )
  const [{comment, parameters}] = members.children.find(
    ({name}) => name === 'add'
  ).signatures
  const example = comment.blockTags.find(({tag}) => tag === '@example')
  assert.equal(
    [example.name, example.content[0].text],
    ['At the front', '```js\nshelf.add(book)\n```']
  )
  assert.is(parameters[1].type.name, 'number')
  assert.type(
    members.comment.summary.find(({tag}) => tag === '@link').target,
    'number'
  )
})

test('JSDoc reads the output', async () => {
  const {root} = project({
    'shelf.js': String(await processFixture('docs/shelf.input.js'))
  })
  const doclets = JSON.parse(
    runTool('jsdoc/jsdoc.js', ['-X', 'shelf.js'], root).output
  )
  const {description, params, returns} = doclets.find(
    ({longname}) => longname === 'Shelf#add'
  )
  assert.is(
    description,
    'Adds a book, at `index`.\n\nIt throws if the shelf is full.'
  )
  assert.equal(
    [params[1].type.names, returns[0].type.names],
    [['number'], ['Shelf']]
  )
})

test('--out-dir writes the whole tree, and leaves the sources', () => {
  const files = {
    'src/a.js': '/** @return a */',
    'src/b/c.ts': 'let c',
    'src/d.json': '{}',
    'src/e.js': '/** e */ ('
  }
  const {run, read} = project(files)
  assert.is(run('--preset docs --out-dir out src').status, 2)
  assert.equal(
    ['a.js', 'b/c.ts', 'd.json', 'e.js'].map((name) => read(`out/${name}`)),
    ['/** @returns a */', 'let c', '{}', '/** e */ (']
  )
  assert.is(read('src/a.js'), files['src/a.js'])
  assert.match(run('--out-dir src src').stderr, 'would overwrite the source')
})

test('--out-dir inside the input is not read again', () => {
  const {run, at} = project({'a.js': ''})
  run('--out-dir out .')
  run('--out-dir out .')
  assert.equal(fs.readdirSync(at('out')), ['a.js'])
})

test('--source-map leads from code and from words back to the source', () => {
  const {run, read} = project({'src/shelf.js': shelf})
  run('--preset docs --out-dir out --source-map src')
  const map = new TraceMap(read('out/shelf.js.map'))

  function placeOf(text, word) {
    const lines = text.slice(0, text.indexOf(word)).split('\n')
    return {line: lines.length, column: lines.at(-1).length}
  }

  for (const word of ['grow(size)', 'throws if', 'front']) {
    const {source, line, column} = originalPositionFor(
      map,
      placeOf(read('out/shelf.js'), word)
    )
    assert.equal(
      {source, line, column},
      {source: '../src/shelf.js', ...placeOf(shelf, word)}
    )
  }
})

test('file.map is there in the API', async () => {
  const {map} = await unified().use(docs).process(shelf)
  assert.equal(map.sourcesContent, [shelf])
})

test('--to markdown writes a reference', () => {
  const {stdout} = project({'shelf.js': shelf}).run('--to markdown shelf.js')
  const expected = shelfPath.replace('.input.js', '.md')
  if (process.env.UPDATE) fs.writeFileSync(expected, stdout)
  assert.fixture(stdout, fs.readFileSync(expected, 'utf8'))
  const html = String(
    unified()
      .use(remarkParse)
      .use(remarkGfm)
      .use(remarkRehype)
      .use(rehypeStringify)
      .processSync(stdout)
  )
  assert.match(html, "<td><code>'new'|'used'</code></td>")
  assert.match(html, '<td>As in an <code>Array&#x3C;string></code>, a|b.</td>')
})

test('remark-rehype gets headings that the links lead to', () => {
  const html = String(
    unified()
      .use(recommentParse)
      .use(recommentToMdast)
      .use(remarkRehype)
      .use(rehypeStringify)
      .processSync({path: 'a.js', value: shelf})
  )
  const links = [...html.matchAll(/href="#([^"]*)"/g)].map((match) => match[1])
  assert.ok(links.includes('shelfadd'))
  for (const id of links) assert.match(html, ` id="${id}"`)
})

test('links lead to other files, on one page or on several', () => {
  const {run, read} = project({
    'src/a.ts': `${doc('See {@link b} and {@link nowhere}.')}export let a`,
    'src/in/b.ts': `${doc('B.')}export let b`
  })
  assert.match(run('--to markdown src').stdout, 'See [`b`](#b) and `nowhere`.')
  run('--to markdown --out-dir api src')
  assert.match(read('api/a.md'), 'See [`b`](in/b.md#b)')
})

test('--to json has the documented shape', () => {
  const {stdout} = project({
    'a.ts': `${doc('Adds *one*.', '@arg [a=1] - A `number`.')}export function f(a = 1) {}`
  }).run('--to json a.ts')
  const documents = {
    kind: 'function',
    name: 'f',
    exported: true,
    signature: 'function f(a = 1)',
    modifiers: [],
    parameters: [{name: 'a', optional: true, rest: false, default: '1'}]
  }
  const {signature} = documents
  const tags = [
    {tag: 'param', name: 'a', optional: true, default: '1', text: 'A `number`.'}
  ]
  assert.equal(JSON.parse(stdout), {
    version: 1,
    files: [
      {
        path: 'a.ts',
        comments: [
          {line: 1, column: 1, documents, description: 'Adds *one*.', tags}
        ],
        entries: [
          {
            name: 'f',
            kind: 'function',
            path: 'a.ts',
            line: 5,
            signatures: [signature],
            documentation: [{signature, description: 'Adds *one*.', tags}]
          }
        ]
      }
    ]
  })
})

test.run()
