import {createProjectIndex, summarize} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('resolving links')

function check(files, from, within, answers) {
  const index = createProjectIndex(
    Object.entries(files).map(([path, value]) => ({path: `/p/${path}`, value}))
  )

  for (const [target, expected] of Object.entries(answers)) {
    const found = index.resolveTarget(target, `/p/${from}`, within)
    assert.is(found.map(({name}) => name).join(), expected, target)
  }
}

const van = `/** @module fleet/van */
/** Opens anything. */
export function open() {}
class Cart { load() {} }
export class Van extends Cart {
  #key = 1
  static load() {}
  /** Opens the door. */
  open() {}
  /** Undoes {@link open} and {@link #open}, with {@link Van.#key}. */
  shut() {}
}`

test('tells the kinds of members apart', () => {
  check({'van.js': van}, 'van.js', 'Van#shut', {
    open: 'open',
    '#open': 'Van#open',
    shut: 'Van#shut',
    'Van.load': 'Van.load',
    'Van#load': 'Cart#load',
    'Van.(load:instance)': 'Cart#load',
    'Van.open': 'Van#open',
    'Van.#key': 'Van##key',
    '#key': 'Van##key',
    'Van.#lock': '',
    'module:fleet/van.Van#shut': 'Van#shut',
    'module:fleet/van~Cart': 'Cart',
    'module:fleet/bus~Cart': '',
    "import('./van.js').Van": 'Van'
  })
})

test('the documents and the lint agree with it', () => {
  const {run} = project({'van.js': van})
  const {stdout} = run('--to markdown van.js')
  assert.match(stdout, '[`open`](#open) and [`Van#open`](#vanopen)')
  assert.is(run('--preset lint --max-warnings 0 van.js').status, 0)
})

test('follows destructured exports, and declarations beside a script', () => {
  const files = {
    'pair.js': 'export const [a, , {b, c: [d = 1]}, ...e] = make()',
    'pair.d.ts': 'export interface Pair {}',
    'all.js': `export * from './pair.js'`,
    'use.js': `import * as all from './all.js'`
  }
  check(files, 'use.js', '', {
    'all.a': 'a',
    'all.b': 'b',
    'all.c': '',
    'all.d': 'd',
    'all.e': 'e',
    'all.Pair': 'Pair'
  })
})

test('an export is not the imported type of its name', () => {
  const files = {
    'a.js': "/** @import {Van} from 'types' */\nexport function Van() {}",
    'b.js': "import {Van} from './a.js'"
  }
  check(files, 'b.js', '', {Van: 'Van'})
})

test('a tag in a sample is no tag of the symbol', () => {
  const comment = doc(
    '~~~',
    '@private',
    '~~~',
    'Has no @ignore on it.',
    '@const @deprecated'
  )
  const [{tags}] = summarize({path: 'a.js', value: `${comment}let a`}).symbols
  assert.equal(
    tags.map(({tag}) => tag),
    ['const', 'deprecated']
  )
})

test.run()
