import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {candidatesOf} from '../../src/pipeline/project/paths.ts'

const test = suite('paths in the project index')

for (const root of ['', 'C:', '//server/share']) {
  test(`an import stays below \`${root}/\``, () => {
    const from = `${root}/app/src/a.ts`
    assert.is(candidatesOf('./b.js', from)[1], `${root}/app/src/b.ts`)
    assert.is(candidatesOf('../../b', from)[0], `${root}/b`)
    assert.ok(candidatesOf('../..', from).includes(`${root}/index.ts`))
  })
}

test('an import cannot climb out of a Windows share', () => {
  assert.is(
    candidatesOf('../../b', '//server/share/a.ts')[0],
    '//server/share/b'
  )
})

test.run()
