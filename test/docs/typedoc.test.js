import {createPreset} from 'recomment/presets/docs'
import {OptionDefaults} from 'typedoc'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project} from '../support/index.js'

const test = suite('the typedoc target')
const prepare = (value, options, path = 'a.ts') =>
  String(unified().use(createPreset(options)).processSync({path, value}))

test('`--target` implies the preset, and keeps the options of the config', () => {
  const {run} = project({
    'recomment.config.json': {preset: ['docs', {removePrivateRemarks: true}]},
    'a.ts': doc('Boils.', '@todo Whistle.', '@privateRemarks Secret.')
  })
  const {stdout} = run('--target typedoc a.ts')
  assert.match(stdout, '**To do:** Whistle.')
  assert.not.match(stdout, 'Secret')
  assert.match(run('--target typdoc a.ts').stderr, 'Did you mean `typedoc`?')
  assert.match(
    run('--target typedoc --preset lint a.ts').stderr,
    'Only the docs preset has targets.'
  )
  assert.throws(() => createPreset({target: 'x'}), /Expected "typedoc" or/)
})

test('with no target, a link keeps to the member of the instances', () => {
  const link = '/** {@link Pot#stir} */\n'
  const twins = `${link}class Pot { static stir() {}; stir() {} }`
  assert.is(prepare(twins), twins)
  assert.is(prepare(link), link)
  assert.match(prepare(`${link}class Pot { stir() {} }`), '{@link Pot.stir}')
})

test('each tag that TypeDoc knows stays', () => {
  const {blockTags, modifierTags} = OptionDefaults

  for (const tag of [...blockTags, ...modifierTags]) {
    const source = doc('Text.', tag)
    assert.is(prepare(source, {target: 'typedoc'}), prepare(source), tag)
  }
})

test.run()
