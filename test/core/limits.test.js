import {displayWidth, format, normalizeTags, normalizeTypes} from 'recomment'
import stringWidth from 'string-width'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, project, run} from '../support/index.js'

const test = suite('limits and fast paths')

const tooMuch = {
  'is longer than 500000 characters': 'a '.repeat(300_000),
  'is nested more than 64 levels deep': `${'> '.repeat(100)}a`,
  'has more than 6000 lines and marks of Markdown in one body': '*a;* '.repeat(
    4000
  )
}

for (const [problem, text] of Object.entries(tooMuch)) {
  test(`leaves alone a comment that ${problem}`, async () => {
    const big = doc(text, '@return a')
    const file = await pipeline(normalizeTags).process(`${big}/** @return b */`)
    assert.is(String(file), `${big}/** @returns b */`)
    assert.equal(
      file.messages.map(({line, reason}) => [line, reason]),
      [[1, `Left this comment alone: it ${problem}`]]
    )
  })
}

test('a type that is nested too deeply stays as it is', async () => {
  const source = `/** @type {${'Array<'.repeat(500)}a${'>'.repeat(500)}} */`
  assert.is(await format(source, {preset: 'jsdoc'}), source)
})

test('code that is nested too deeply costs only its file', () => {
  const {run, read} = project({
    'a.js': `/** a */ b = ${'['.repeat(50_000)}${']'.repeat(50_000)}`,
    'c.js': '/** @return d */'
  })
  const {status, stderr} = run('--write .')
  assert.equal([status, read('c.js')], [2, '/** @returns d */'])
  assert.match(
    stderr,
    'a.js:1:1: error: Cannot parse this file: its code is nested too deeply'
  )
})

test('a file that the heap cannot hold costs only itself', () => {
  const comment = `${doc('Some text.', '@param a b', '@return c')}f()\n`
  const {run, read} = project({
    'a.js': comment.repeat(60_000),
    'b.js': comment.repeat(5000)
  })
  const {status, stderr} = run('--write --threads 1 a.js b.js', {
    env: {...process.env, NODE_OPTIONS: '--max-old-space-size=128'}
  })
  assert.is(status, 2)
  assert.match(
    stderr,
    'a.js: error: Cannot read this many comments in the memory'
  )
  assert.ok(read('a.js') === comment.repeat(60_000))
  assert.not.match(read('b.js'), '@return ')
})

test('a file of too many comments is refused', () => {
  assert.throws(
    () => pipeline().parse('/** */'.repeat(1_000_001)),
    /more than 1000000 doc comments/
  )
})

test('a large file gives the tree that a small one does', () => {
  const unit = `${doc('É 😀', '@param a b')}export function f(a: 'é'): void\n`
  const [small, large] = [1, 10_000].map((count) =>
    pipeline().parse({path: 'a.d.ts', value: unit.repeat(count)})
  )
  const expected = pipeline()
    .use({settings: {parser: 'typescript-estree'}})
    .parse({path: 'a.d.ts', value: unit})
  assert.equal(
    structuredClone(small.children),
    structuredClone(expected.children)
  )
  assert.equal(
    structuredClone(large.children[0]),
    structuredClone(expected.children[0])
  )
  assert.equal(
    large.children.at(-1).documents.parameters,
    expected.children[0].documents.parameters
  )
})

test('characters that skip the width table have the width that it gives', () => {
  for (let code = 0x20; code < 0x3100; code++) {
    const text = `a${String.fromCharCode(code)}`
    assert.is(displayWidth(text), stringWidth(text), code.toString(16))
  }
})

// A space before a type keeps it from being recognized, so that it is parsed.
test('types that skip the parser come out as it would print them', async () => {
  const types = [
    'a.b',
    '?a',
    '?a.b',
    '!A<?b, c[]>',
    'Array<a>',
    'a | Array<b>',
    'import("./a").B<c | d>[] | null',
    "import('a')",
    'a=',
    'a | b=',
    'typeof',
    '?a[]',
    'a.Array<b>'
  ]

  for (const type of types) {
    for (const [tag, name] of [
      ['param', ' p'],
      ['type', '']
    ]) {
      assert.is(
        await run(`/** @${tag} {${type}}${name} */`, normalizeTypes),
        await run(`/** @${tag} { ${type}}${name} */`, normalizeTypes)
      )
    }
  }
})

test.run()
