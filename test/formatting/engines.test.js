import {format} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('engines for samples')

const samples = [
  "import {a,b} from 'c'\nexport default {a,'b':b}",
  'const f=async x=>{await g( x );return [1,2]}',
  "book('the evening train', 'a seat by the window', 'second class', {pet: true})",
  'class A extends B{static c=1;#d(){return this.e?.[0]??2}}',
  'const id=<T>(x:T):T=>x\ntype U={a?:string}|null',
  "'use strict'\nrun( )",
  // No line break moves in these.
  `tell( 'it\\'s', "a \\"b\\"",x=>(x) )`,
  'const n = (a+b*c)%2 || d&&e',
  'wait( {\n    "for": 1\n} )',
  'function twice( a ) {\n  return a*2\n}',
  // Misread, and so left alone.
  '{ depth:2 }',
  "name( 1 ) // =>\n'one'",
  'pair( 1, 2 )\n[1, 2]',
  'does( not parse'
]

for (const prettier of [{}, {semi: false, singleQuote: true, useTabs: true}]) {
  test(`oxfmt and Prettier agree, with ${JSON.stringify(prettier)}`, async () => {
    for (const sample of samples) {
      const source = doc('```ts', ...sample.split('\n'), '```')
      const [oxfmt, both, own] = await Promise.all(
        [
          {engine: 'oxfmt'},
          {engine: 'prettier'},
          // With an option that oxfmt lacks, Prettier does all the work.
          {engine: 'prettier', prettier: {experimentalTernaries: true}}
        ].map((formatCode) =>
          format(source, {
            path: 'a.ts',
            prettier: {semi: true, ...prettier},
            formatCode
          })
        )
      )
      assert.equal([oxfmt, both], [own, own])
      assert.is(own === source, samples.indexOf(sample) > 9, sample)
    }
  })
}

test('a project that uses oxfmt has its samples laid out by that', () => {
  const engineOf = (files) =>
    JSON.parse(project(files).run('--print-config a.js').stdout).settings
      .formatCode.engine
  assert.is(engineOf({'.oxfmtrc.json': {}}), 'oxfmt')
  assert.is(engineOf({'.prettierrc': {}}), undefined)
})

test('an empty formatter config outweighs the habits of the file', () => {
  const source = `${doc('```js', "ring('twice')", '```')}let a = 'b'\n`
  assert.is(project({'a.js': source}).run('a.js').stdout, source)
  assert.match(
    project({'a.js': source, '.prettierrc': {}}).run('a.js').stdout,
    'ring("twice");'
  )
})

test.run()
