import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {parseNamePath} from '../../src/syntax/name-paths.ts'

const test = suite('name paths')

test('reads the paths of JSDoc, TSDoc and TypeScript', () => {
  const expected = {
    'Van#open': 'Van #open',
    'Van.prototype.open': 'Van #open',
    'prototype.open': 'prototype .open',
    'Van.(open:instance)': 'Van #open',
    'Van.(open:static)': 'Van .open',
    'Van.open(a.b)': 'Van .open',
    'Van.#key': 'Van .#key',
    'Van."side.door"': 'Van .side.door',
    'Van.[Symbol.iterator]': 'Van .[Symbol.iterator]',
    'Van#event:stop': 'Van #event:stop',
    'Van:class': 'Van',
    'Box.<a.B>': 'Box',
    '#open': '#open',
    'module:fleet/van~Van#open': 'fleet/van ~Van #open',
    "import('./van.js').Van": './van.js .Van',
    '@fleet/vans#Van.open': '@fleet/vans Van .open',
    'vans!Van': 'vans Van'
  }

  for (const [text, parts] of Object.entries(expected)) {
    const {module, from, steps} = parseNamePath(text)
    const names = steps.map(({mark, name}) => mark + name)
    assert.is([module ?? from ?? [], names].flat().join(' '), parts, text)
  }
})

test.run()
