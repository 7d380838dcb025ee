import {format} from 'recomment'
import {EditMap} from 'micromark-util-edit-map'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite("the command's bundle and a user's modules")

const library = JSON.stringify(import.meta.resolve('recomment'))
const keepsEmphasis = `import {normalizeEmphasis} from ${library}
  export default {plugins: [[normalizeEmphasis, false]]}`
const messy = '/** @return *a* */\n'

test("a config in one folder turns off the preset's own plugin, on every thread", () => {
  const names = Array.from({length: 40}, (_, index) => `b/${index}.js`)
  const {run, read} = project({
    'a.js': messy,
    'b/recomment.config.mjs': keepsEmphasis,
    ...Object.fromEntries(names.map((name) => [name, messy]))
  })
  assert.is(run('--write --threads 2 .').status, 0)
  assert.is(read('a.js'), '/** @returns _a_ */\n')
  for (const name of names) assert.is(read(name), '/** @returns *a* */\n')
})

test('a preset that a JSON config names gets the same plugins, and standard input', () => {
  const {run} = project({
    'recomment.config.json': {plugins: ['./keep.mjs']},
    'keep.mjs': keepsEmphasis
  })
  const {stdout} = run('--stdin-filepath a.js', {input: messy})
  assert.is(stdout, '/** @returns *a* */\n')
})

test('a warning is printed once, though the command starts again', () => {
  const {run} = project({
    '.prettierrc': {jsdocUnheardOf: true},
    'a.js': messy,
    'b/recomment.config.json': {plugins: ['./keep.mjs']},
    'b/keep.mjs': keepsEmphasis,
    'b/b.js': messy
  })
  assert.is(run('a.js b/b.js').stderr.match(/jsdocUnheardOf/g).length, 1)
})

test('the library leaves micromark as it is', async () => {
  await format('- *a*\n', {path: 'a.md'})
  assert.is(EditMap.prototype.consume.name, 'consume')
})

test("with a user's module, the command still reads Markdown with its own micromark", () => {
  const editMap = JSON.stringify(import.meta.resolve('micromark-util-edit-map'))
  const {run} = project({
    'recomment.config.mjs': `import {EditMap} from ${editMap}
      const {consume} = EditMap.prototype
      EditMap.prototype.consume = function (events) {
        if (events.length > 2000) throw new Error('the slow copy read it')
        consume.call(this, events)
      }
      export default {}`,
    'a.md': '# A\n\n- b\n\n'.repeat(300) + 'C.\n'
  })
  const {status, stderr} = run('--check a.md')
  assert.is(status, 0, stderr)
})

test.run()
