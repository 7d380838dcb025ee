import {format} from 'recomment'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import rename, {type Options} from './rename.js'

const run = (source: string, options: Options): Promise<string> =>
  format(source, {plugins: [[rename, options]]})

test('renames a tag', async () => {
  assert.is(
    await run('/** @note Rounds **down**. */', {tags: {note: 'remarks'}}),
    '/** @remarks Rounds **down**. */'
  )
})

test('renames a tag that is not in the table', async () => {
  assert.is(
    await run('/** @obsolete Use **split**. */', {
      tags: {obsolete: 'deprecated'}
    }),
    '/** @deprecated Use **split**. */'
  )
})

test('swaps two tags', async () => {
  assert.is(
    await run('/** @alpha */\n/** @beta */', {
      tags: {alpha: 'beta', beta: 'alpha'}
    }),
    '/** @beta */\n/** @alpha */'
  )
})

test('renames the links to a symbol and its members, and nothing else', async () => {
  const source = `/**
 * A Bill: {@link Bill}, {@linkcode Bill#split | Bill}.
 * @see {@link Billing} and \`{@link Bill}\`
 */`

  assert.is(
    await run(source, {symbols: {Bill: 'Invoice'}}),
    `/**
 * A Bill: {@link Invoice}, {@linkcode Invoice#split | Bill}.
 * @see {@link Billing} and \`{@link Bill}\`
 */`
  )
})

test.run()
