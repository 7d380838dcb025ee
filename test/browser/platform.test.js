// Runs a bundle for browsers in a realm that has none of Node's globals.
import vm from 'node:vm'
import {buildSync} from 'esbuild'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, projectRoot} from '../support/index.js'

const test = suite('the library without Node')
let library

test.before(() => {
  const {outputFiles} = buildSync({
    stdin: {
      contents: "export * from 'recomment'\nexport {unified} from 'unified'",
      resolveDir: projectRoot
    },
    bundle: true,
    platform: 'browser',
    // The realm has no `document`, as in a worker.
    conditions: ['worker'],
    globalName: 'library',
    write: false
  })
  const globals = {TextDecoder, TextEncoder, URL, structuredClone}
  library = vm.runInNewContext(`${outputFiles[0].text};library`, globals)
})

const pipeline = (...plugins) =>
  library
    .unified()
    .use([library.recommentParse, ...plugins, library.recommentStringify])

test('finds the comments of each language, and nothing that only looks like one', async () => {
  for (const [path, code] of [
    ['a.ts', 'let a = <T>b, c = `/** @return d */`'],
    ['a.tsx', 'let a = <p>/** @return d */</p>'],
    ['a.d.ts', 'export const a: number'],
    ['a.js', 'var a = 010, b = /[/** @return d */]/'],
    ['a.js', 'opaque type A = {| b: ?string |}']
  ]) {
    const result = await library.format(`/** @return a */\n${code}\n`, {path})
    assert.is(result, `/** @returns a */\n${code}\n`)
  }
})

test('two comments that touch stay two', () => {
  const source = doc('A.').trimEnd() + doc('B.') + 'let a\n'
  assert.is(pipeline().parse(source).children.length, 2)
})

test('bytes come back in their encoding', async () => {
  for (const encoding of ['utf8', 'utf16le', 'latin1']) {
    const bytes = (tag) => Buffer.from(`/** @${tag} é */\n`, encoding)
    const {value} = await pipeline(library.normalizeTags).process(
      bytes('return')
    )
    assert.equal(Buffer.from(value), bytes('returns'), encoding)
  }
})

test("a helper knows a processor's own tags after an await, and no longer", async () => {
  const nameIn = () => library.parseSections('@slot header The top.')[0].name
  let name
  await pipeline(() => async () => {
    await Promise.resolve()
    name = nameIn()
  })
    .data('settings', {tags: {slot: {name: true}}})
    .process('')
  assert.is(name, 'header')
  assert.not.ok(nameIn())
})

test.run()
