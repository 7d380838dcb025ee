// The edges of finding comments in a file: its start, its scripts and its directives.
import {checkClosers, tidyGutter} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {pipeline, run} from '../support/index.js'

const test = suite('guards of the source')

const untidy = '/**\n* Text.\n*/\n'
const tidy = '/**\n * Text.\n */\n'

test('a file is still exempt below `use strict`, in either quotes', async () => {
  for (const prologue of ["'use strict'\n", '"use strict";\n']) {
    const source = `${prologue}// @generated\n${untidy}let a\n`
    assert.is(await run(source, tidyGutter), source)
  }
})

test('`recomment-ignore` exempts one doc comment, and not the next too', async () => {
  const exempt = `// recomment-ignore\n// It is a table.\n${untidy}`
  assert.is(await run(exempt + untidy, tidyGutter), exempt + tidy)
})

test('a comment after a byte-order mark has its line to itself', async () => {
  const removeAll = () => (root) => {
    root.children = []
  }
  assert.is(await run('\uFEFF/** Text. */\nlet a', removeAll), '\uFEFFlet a')
})

test('a script that closes itself does not swallow the next', async () => {
  const page = (comment) =>
    `<script src="a.js" />\n<script>\n${comment}let a\n</script>\n`
  assert.is(
    await run({path: 'a.vue', value: page(untidy)}, tidyGutter),
    page(tidy)
  )
})

test('a syntax error in a script has its place in the whole file', () => {
  const value = '<p>One</p>\n<script>\n/** Text. */\nlet a = )\n</script>\n'
  assert.throws(
    () => pipeline().parse({path: 'a.vue', value}),
    ({line, column}) => line === 4 && column === 9
  )
})

test('an opener in a fence is a sample, also below a shorter fence', async () => {
  const source = '/**\nWrite:\n````md\n```js\n/* any\n```\n````\n*/\nlet a\n'
  assert.equal((await pipeline(checkClosers).process(source)).messages, [])
})

test.run()
