import {fileURLToPath} from 'node:url'
import {ESLint} from 'eslint'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'

const test = suite('layers')
const eslint = new ESLint({
  cwd: fileURLToPath(new URL('../..', import.meta.url))
})

async function faultsOf(filePath, code) {
  const [{messages}] = await eslint.lintText(code, {filePath})
  return messages.map(({messageId, message}) => messageId ?? message)
}

// A file, what it imports, and the fault if that is one.
const rows = [
  ['src/pipeline/a.ts', '../plugins/index.js', 'upward'],
  ['src/pipeline/a.ts', '../config/types.js', 'upward'],
  ['src/pipeline/a.ts', '../index.js', 'upward'],
  ['src/pipeline/a.ts', 'node:fs/promises', 'patternWithCustomMessage'],
  ['src/pipeline/wrap/a.ts', './index.js'],
  ['src/plugins/docs/a.ts', '../../presets.js', 'upward'],
  ['src/plugins/docs/a.ts', '../../../presets/docs.js', 'upward'],
  ['src/plugins/docs/a.ts', '../../pipeline/tags.js', 'kit'],
  ['src/plugins/docs/a.ts', '../../pipeline/kit.js'],
  ['src/plugins/docs/a.ts', './b.js', 'plugin'],
  ['src/plugins/docs/a.ts', '../rivals/b/index.js', 'plugin'],
  ['src/plugins/docs/a.ts', '../index.js', 'plugin'],
  ['src/plugins/docs/a.ts', '../shared/nodes.js'],
  ['src/plugins/docs/a.ts', 'fs', 'pathWithCustomMessage'],
  ['src/plugins/docs/a/index.ts', './b.js'],
  ['src/plugins/docs/a/index.ts', '../b/c.js', 'plugin'],
  ['src/plugins/docs/a.ts', '../formatting/normalize-types/syntax/parse.js'],
  ['src/plugins/docs/a.ts', '../formatting/normalize-types/index.js', 'plugin'],
  ['src/plugins/formatting/a.ts', '../../pipeline/kit.js'],
  ['src/plugins/formatting/a.ts', 'unified'],
  ['src/plugins/formatting/a.ts', '../shared/nodes.js', 'copy'],
  ['src/plugins/formatting/a.ts', '../../patterns.js', 'copy'],
  ['src/plugins/formatting/a.ts', '#platform', 'copy'],
  ['src/plugins/formatting/a.ts', './normalize-types/syntax/parse.js', 'copy'],
  ['src/plugins/formatting/a/b/c.ts', '../d.js'],
  ['src/plugins/shared/a.ts', '../docs/b.js', 'shared'],
  ['presets/a.ts', '../src/config/types.js', 'upward'],
  ['presets/a.ts', '../src/plugins/docs/b.js'],
  ['src/config/a.ts', '../cli/run.js', 'upward'],
  ['src/config/a.ts', '../integrations/eslint.js', 'upward'],
  ['src/config/a.ts', '../presets.js'],
  ['src/integrations/a.ts', '../cli/run.js', 'upward'],
  ['src/cli/a.ts', '../integrations/eslint.js', 'upward'],
  ['src/cli/a.ts', '../config/types.js']
]

for (const [file, target, fault] of rows) {
  test(`${file} ${fault ? 'cannot' : 'can'} import ${target}`, async () => {
    assert.equal(
      await faultsOf(file, `import '${target}'`),
      fault ? [fault] : []
    )
  })
}

test('exports and dynamic imports count', async () => {
  const code = `export * from '../cli/a.js'
    export type {B} from '../cli/b.js'
    await import('../cli/c.js')`
  assert.equal(await faultsOf('src/config/a.ts', code), Array(3).fill('upward'))
})

test('only the platform module and the hosts use the globals of Node', async () => {
  const code = 'export default [process, globalThis.Buffer, import.meta.url]'
  for (const file of ['src/pipeline/a.ts', 'src/plugins/a.ts', 'presets/a.ts'])
    assert.is((await faultsOf(file, code)).length, 3, file)
  for (const file of ['src/platform/node.ts', 'src/cli/a.ts'])
    assert.equal(await faultsOf(file, code), [], file)
})

test.run()
