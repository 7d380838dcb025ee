import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {createTagTable} from '../../src/pipeline/tags.ts'

const test = suite('tag table')

test('a synonym leads to its tag', () =>
  assert.is(createTagTable().get('return').tag, 'returns'))

test('parameters sort before results', () => {
  const table = createTagTable()
  assert.ok(table.get('param').order < table.get('returns').order)
})

test('a new tag sorts last, with or without its at sign', () => {
  const table = createTagTable({'@slot': {name: true, synonyms: ['hole']}})
  const {tag, name, group, order} = table.get('hole')
  assert.equal([tag, name, group], ['slot', true, 'other'])
  assert.ok(order > table.get('packageDocumentation').order)
})

test('a change to a tag keeps its other fields, and leaves the built-in table', () => {
  const {type, name} = createTagTable({param: {type: false}}).get('param')
  assert.equal([type, name], [false, true])
  assert.is(createTagTable().get('param').type, true)
})

test('a declared tag is no synonym', () =>
  assert.is(createTagTable({arg: {}}).get('arg').tag, 'arg'))

test.run()
