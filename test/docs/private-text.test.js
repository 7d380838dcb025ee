import fs from 'node:fs'
import fc from 'fast-check'
import {recommentParse, recommentToMdast} from 'recomment'
import docs, {createPreset} from 'recomment/presets/docs'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('private text')
const options = {removePrivateRemarks: true, removeInternal: true}
const config = {'recomment.config.json': {preset: ['docs', options]}}
const toSource = unified().use(createPreset(options)).freeze()
const toMarkdown = toSource()
  .use(recommentToMdast, {internal: true})
  .use(remarkStringify)
const strip = (value) => String(toSource.processSync({path: 'a.ts', value}))
const {FUZZ_SEED = 1, FUZZ_RUNS = 300} = process.env
const runs = {seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS)}
const oneOf = fc.constantFrom

const publicLines = fc.array(
  oneOf(
    ...['Text.', '', '- item', '> quote', '<p>HTML</p>', 'A stray ` tick.'],
    ...['@ts-ignore', '@jsx h', '@license MIT', 'Copyright 2020 A', '@flow'],
    ...['@param {A} a - B', '@param {A', '@since 1', '@example', '@beta'],
    ...['eslint-disable', '@unknown', '```\ncode\n```', '*** Title ***']
  ),
  {maxLength: 4}
)
const privateLines = oneOf(
  ['@privateRemarks SECRET'],
  ['@privateRemarks', '', 'SECRET', '', '- SECRET'],
  ['@privateremarks SECRET'],
  ['@privateRemarks: SECRET'],
  ['Text @privateRemarks SECRET', 'SECRET'],
  ['_Text @privateRemarks SECRET_ SECRET'],
  ['@privateRemarks', '@beta', 'SECRET'],
  ['@privateRemarks', '@scope/name SECRET'],
  ['@privateRemarks', '```', '@param SECRET', '```'],
  ['@remarks SECRET', '@internal'],
  ['@internal SECRET'],
  ['@type {A}[] SECRET', '@internal'],
  ['@remarks SECRET is @internal here']
)
const frames = oneOf(
  (lines) => doc(...lines),
  (lines) => doc(...lines).replace('/**', '/**!'),
  (lines) => doc(...lines).replace('/**', '/*****'),
  (lines) => doc(...lines).replaceAll('\n', '\r\n'),
  (lines) => `/**\n${lines.join('\n')}\n*/\n`,
  (lines) => `/**\n ** ${lines.join('\n ** ')}\n */\n`
)
const places = oneOf(
  (comment) => `${comment}export function a(a) {}`,
  (comment) => `// recomment-ignore\n${comment}export function a() {}`,
  (comment) => `// @generated\n${comment}export function a() {}`,
  (comment) => `export class A { ${comment.trim()} a() {} }`,
  (comment) => `/** A. */\nexport type A = {\n${comment}a: 1}`,
  (comment) => `/** @param a - A. */\nexport function a(a: {${comment}b}) {}`
)
const sources = fc
  .tuple(publicLines, privateLines, publicLines, frames, places)
  .map(([before, secret, after, frame, place]) =>
    place(frame([...before, ...secret, ...after].join('\n').split('\n')))
  )

test('private text goes, or the file fails with a message', () => {
  const counts = {passed: 0, failed: 0}

  fc.assert(
    fc.property(sources, (value) => {
      for (const processor of [toSource, toMarkdown]) {
        let file

        try {
          file = processor.processSync({path: 'a.ts', value})
        } catch (error) {
          if (error.ruleId !== 'private-text') throw error
          counts.failed++
          continue
        }

        counts.passed++
        assert.not.match(file + JSON.stringify(file.map), 'SECRET')
      }
    }),
    runs
  )

  assert.ok(counts.passed > 2 * counts.failed)
})

test('no record of --to json has private text', () => {
  const files = fc
    .sample(sources, {...runs, numRuns: 60})
    .map((source, index) => [`${index}.ts`, source])
  const {stdout} = project({...config, ...Object.fromEntries(files)}).run(
    '--to json .'
  )
  assert.ok(JSON.parse(stdout).files.length > 40)
  assert.not.match(stdout, 'SECRET')
})

test('a verbatim comment keeps what made it so', () => {
  assert.is(
    strip(doc('@license MIT', '@privateRemarks No.', '@jsx h')),
    doc('@license MIT', '@jsx h')
  )
  assert.is(
    strip(doc('No.', '@internal', '@copyright A', '@__NO_SIDE_EFFECTS__')),
    doc('@internal', '@copyright A', '@__NO_SIDE_EFFECTS__')
  )
})

test('a tag that is only shown or escaped removes nothing', () => {
  const source = `${doc('`@privateRemarks`, \\@internal, a@internal.org.')}let a`
  assert.is(strip(source), source)
})

test('members outside an internal class, and stacked comments, are internal', () => {
  const source = `/** No. */
/** @internal */
function A() {}
/** No. */
A.prototype.b = 1
/** No.
 * @memberof A */
let c
/** Yes. */
AB.c = 1`
  assert.not.match(strip(source), 'No.')
  assert.match(strip(source), 'Yes.')
})

test('--out-dir gets neither a file that failed nor the source in a map', () => {
  const secret = `${doc('A.', '@privateRemarks SECRET')}let a`
  const {run, at, read} = project({
    ...config,
    'src/a.ts': secret,
    'src/ignored.ts': `// recomment-ignore\n${secret}`,
    'src/broken.ts': `${secret} (`
  })
  const {status, stderr} = run('--out-dir out --source-map src')
  assert.is(status, 2)
  assert.match(stderr, /ignored\.ts:2:1: error: .*\[private-text\]/)
  assert.equal(fs.readdirSync(at('out')), ['a.ts', 'a.ts.map'])
  assert.not.match(read('out/a.ts') + read('out/a.ts.map'), 'SECRET')
})

const addresses = oneOf(
  ...['javascript:a', 'JaVaScRiPt:a', 'vbscript:a', 'data:text/html,a'],
  ...['javascript://%0Aa', 'java&#115;cript:a', 'javascript&colon;a'],
  ...['java&#x09;script:a', '&#1;javascript:a', '\u0001javascript:a'],
  ...['java&amp;#115;cript:a', 'javascript\\:a', 'DATA:,a']
)
const links = oneOf(
  ...['[a](URL)', '[a](<URL>)', '![a](URL)', '<URL>', '[![a](URL)](URL)'],
  ...['[a]\n\n[a]: URL', '![b][a]\n\n[a]: URL', '\\[a\\](URL)'],
  ...['{@link URL}', '{@link URL | a}', '[a]{@link URL}', '{@linkplain URL a}'],
  ...['<a href="URL">a</a>', "<A HREF='URL'>a</A>", '<img src="URL">'],
  ...['<div><a href=URL>a</a></div>', '{@code a}{@code `[a](URL)}'],
  '<iframe src="URL"></iframe>'
)
const sections = oneOf(
  ...['TEXT', '@param a - TEXT', '@see TEXT', '@deprecated TEXT', '# TEXT'],
  ...['@since TEXT', '@example <caption>TEXT</caption>\na()']
)

function nodesOf(node) {
  return [node, ...(node.children ?? []).flatMap(nodesOf)]
}

test('no link or image of a document runs code', () => {
  const reader = unified().use(remarkParse).use(remarkGfm)
  const writers = [docs, recommentParse].map((first) =>
    unified().use(first).use(recommentToMdast).use(remarkStringify)
  )

  fc.assert(
    fc.property(addresses, links, sections, (address, link, section) => {
      const text = section.replace('TEXT', link.replaceAll('URL', address))
      const value = `${doc(...text.split('\n'))}export function a(a) {}`

      for (const writer of writers) {
        const markdown = String(writer.processSync({path: 'a.js', value}))

        for (const {type, url = ''} of nodesOf(reader.parse(markdown))) {
          assert.is.not(type, 'html')
          assert.is(new URL(url, 'https://example.com').protocol, 'https:')
        }
      }
    }),
    runs
  )
})

test('the text of a script link stays, and so do harmless targets', () => {
  const harmless = '![b](data:image/png;base64,AA) [c](./javascript:c)'
  const value = `${doc(`[a](javascript:a) [s](data:image/svg+xml,s) ${harmless}`)}export let a`
  assert.match(String(toMarkdown.processSync(value)), `a s ${harmless}`)
})

test.run()
