import {spawn} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import {chromium} from 'playwright-core'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {unified} from 'unified'
import {doc, projectRoot} from '../support/index.js'

const playground = suite('the playground')

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) =>
    process.env.PATH.split(path.delimiter).map((folder) =>
      path.join(folder, name)
    )
  )
  .find((file) => fs.existsSync(file))
const test = executablePath ? playground : playground.skip

let server, browser, page, address
const faults = []

playground.before(async () => {
  if (!executablePath) return
  server = spawn(
    process.execPath,
    ['examples/playground/serve.js', '--port=0'],
    {
      cwd: projectRoot,
      stdio: ['ignore', 'pipe', 'inherit']
    }
  )
  process.once('exit', () => server.kill())
  address = /http\S+/.exec(await once(server.stdout, 'data'))[0]
  browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic']
  })
  page = await browser.newPage()
  page.on('pageerror', (error) => faults.push(error.message))
  page.on(
    'console',
    (message) => message.type() === 'error' && faults.push(message.text())
  )
})

playground.after(async () => {
  await browser?.close()
  server?.kill()
})

async function open(url = address) {
  await page.goto('about:blank')
  await page.goto(url)
}

const textsOf = (selector) => page.locator(selector).allTextContents()

/** What the page shows once it has caught up. */
async function shown() {
  await page.waitForSelector('#result[aria-busy=false]')
  assert.equal(faults.splice(0), [])
  return {
    result: (await textsOf('#result > :not(del)')).join(''),
    messages: await textsOf('#messages li')
  }
}

test('each preset has a sample, and does to it what it does in Node', async () => {
  await open()
  await shown()
  const names = await textsOf('#preset option')
  const files = fs.readdirSync(path.join(projectRoot, 'presets'))
  assert.equal(
    names.map((name) => `${name}.ts`).sort(),
    files.filter((name) => name.endsWith('.ts')).sort()
  )

  for (const name of names) {
    await page.selectOption('#preset', name)
    const {result, messages} = await shown()
    const value = await page.inputValue('#source')
    const file = await unified()
      .use((await import(`recomment/presets/${name}`)).default)
      .use({settings: {printWidth: 80}})
      .process({path: await page.inputValue('#path'), value})
    assert.is(result, String(file), name)
    assert.is(messages.length, file.messages.length, name)
    assert.ok(name === 'lint' ? messages.length > 0 : result !== value, name)
  }
})

test('the changed lines and words are marked', async () => {
  await open()
  await page.fill('#source', doc('One.', '@return a') + 'let a: number\n')
  await shown()
  assert.equal(await textsOf('#result del'), [' * @return a\n'])
  assert.equal(await textsOf('#result ins mark'), ['returns'])
  await page.uncheck('#marks')
  await shown()
  assert.equal(await textsOf('#result :is(ins, del)'), [])
})

test('a link keeps the preset, the width, the file and the source', async () => {
  const source = doc('Grüße & 100% #1 + some more words to wrap.') + 'let a\n'
  await open()
  await page.fill('#source', source)
  await page.selectOption('#preset', 'tsdoc')
  await page.selectOption('#path', 'source.tsx')
  await page.fill('#width', '30')
  const before = await shown()
  assert.match(before.result, /^ \* Grüße .{1,21}\n \* .*to wrap\.$/m)

  await open(page.url())
  assert.equal(await shown(), before)
  assert.equal(
    await Promise.all(
      ['#source', '#preset', '#path', '#width'].map((id) => page.inputValue(id))
    ),
    [source, 'tsdoc', 'source.tsx', '30']
  )
})

test('a damaged link gets the defaults', async () => {
  await open(`${address}#preset=constructor&width=-1&path=%`)
  assert.match((await shown()).result, '@returns')
  assert.is(await page.inputValue('#width'), '80')
})

test('HTML stays text, in the result and in a message', async () => {
  const html = '<img src=x onerror=document.title=1>'
  // The lint's message quotes the name of the method.
  const source = `class A {\n${doc(html, '@param a', '@return b')}'</pre>${html}'(c) {}\n}\n`
  await open()
  await page.fill('#source', source)

  for (const name of ['recommended', 'lint']) {
    await page.selectOption('#preset', name)
    assert.match((await shown()).result, `</pre>${html}`)
    assert.is(await page.locator('img').count(), 0)
  }

  assert.match((await shown()).messages.join(), '<img')
  assert.is(await page.title(), 'recomment playground')
})

test('code that does not parse is left as it is, with the place of the error', async () => {
  const source = '/** @return a */\nlet a = = 1\n'
  await open()
  await page.fill('#source', source)
  const {result, messages} = await shown()
  assert.is(result, source)
  assert.match(messages.join(), /^2:9 error /)
})

playground.run()
