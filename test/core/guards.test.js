// Guards that ordinary input never reaches, so that no other test misses them.
import {findTags, normalizeTags, parseBody} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline, run} from '../support/index.js'

const test = suite('guards')

const describeAs = (text) => () => (root) => {
  root.children[0].children[0].children = parseBody(text)
}

test('a comment in a component never comes to end its script', async () => {
  const value = '<script>\n/** Old. */\nlet a\n</script>\n'

  for (const path of ['a.vue', 'a.svelte', 'a.html']) {
    const file = await pipeline(describeAs('Use `</SCRIPT>`.')).process({
      path,
      value
    })
    assert.is(String(file), value)
    assert.match(file.messages[0].reason, 'it would contain `</script`')
  }

  assert.is(
    await run({path: 'a.js', value: '/** Old. */'}, describeAs('`</script>`')),
    '/** `</script>` */'
  )
})

test('an empty default stays when its tag is printed again', async () => {
  assert.is(
    await run('/** @arg {string} [a=] Text. */', normalizeTags),
    '/** @param {string} [a=] Text. */'
  )
  const rename = () => (root) => {
    findTags(root.children[0])[0].name = 'b'
  }
  assert.is(await run('/** @param [a=] */', rename), '/** @param [b=] */')
})

test('an indented line in a sample is no tag, whatever encloses it', async () => {
  for (const [open, close] of [
    ['<pre>', '</pre>'],
    ['<PRE class="code">', '</PRE>'],
    ['```', '```'],
    ['~~~js', '~~~']
  ]) {
    const comment = (tag) => doc('Write:', '', open, '  @return a', close, tag)
    assert.is(
      await run(comment('@return b'), normalizeTags),
      comment('@returns b')
    )
  }
})

test.run()
