import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('shortcuts')

const comments = `/** Stays as it is. */
export const é = '😀'
/**
 * Adds *two* numbers, in a sentence that is plainly much too long for one line of a comment.
 * @param {number}  a
 * @return {number}
 */
export function add(a) {}
// prettier-ignore
/** @return   kept */
export function kept() {}
`

// The command tunes V8 and reads oxc's memory only for many files or much source.
const padding = `// ${'x'.repeat(60_000)}\n`
const files = Object.fromEntries(
  Array.from({length: 80}, (_, index) => [
    `src/${index}.js`,
    padding + comments
  ])
)

test('a large run writes the same without its shortcuts', () => {
  const [fast, slow] = ['', '1'].map((RECOMMENT_NO_SHORTCUTS) => {
    const {run, read} = project(files)
    const {status, stderr} = run('--write --threads 1 src', {
      env: {...process.env, RECOMMENT_NO_SHORTCUTS}
    })
    const texts = Object.keys(files).map((name) =>
      read(name).slice(padding.length)
    )
    return {status, stderr, texts}
  })

  assert.is(fast.status, 0)
  assert.match(fast.texts.at(-1), '@param {number} a\n * @returns {number}')
  assert.equal(fast, slow)
})

test.run()
