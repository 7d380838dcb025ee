import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {keyOf} from '../../src/pipeline/project/paths.ts'
import {foldersAbove, joinPath, pathBetween} from '../../src/slash-paths.ts'

const test = suite('paths in the project index')

for (const root of ['', 'C:', '//server/share']) {
  test(`a path stays below \`${root}/\``, () => {
    const from = `${root}/app/a.ts`
    assert.is(joinPath(from, '..', './b.js'), `${root}/app/b.js`)
    assert.is(joinPath(from, '../../../../b'), `${root}/b`)
    assert.equal(foldersAbove(from), [`${root}/app`, `${root}/`])
    assert.is(pathBetween(from, `${root}/lib/b.js`), '../lib/b.js')
  })
}

test('a path has one key', () => {
  for (const spelling of ['a.ts', './a.ts', 'b/../a.ts', '/app//a.ts'])
    assert.is(keyOf(spelling, '/app'), keyOf('/app/a.ts'))
})

test.run()
