import {format} from 'recomment'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('the own style of a Markdown file')
const md = (text, options) => format(text, {path: 'a.md', ...options})
const join = (...blocks) => `${blocks.flat().join('\n\n')}\n`

/** Words that are exactly this wide together. */
const words = (width) => 'book '.repeat(width).slice(0, width - 1) + 's'
const wrappedAt = (width) => Array(6).fill(`${words(width)}\nstand here.`)
const widest = (text) => Math.max(...text.split('\n').map(({length}) => length))
const long = words(200)

async function stays(text, options) {
  assert.is(await md(text, options), text)
}

test('a file that shows no width is not wrapped', async () => {
  for (const preset of ['recommended', 'jsdoc', 'tsdoc']) {
    await stays(join(long, long, long), {preset})
    await stays(join(wrappedAt(80).slice(0, 2), long), {preset})
    await stays(join(wrappedAt(80), Array(4).fill(long)), {preset})
  }
})

test('a wrapped file has its long line wrapped at its own width', async () => {
  for (const width of [60, 65, 72, 80, 100, 120]) {
    const above = join(wrappedAt(width))
    const output = await md(`${above}\n${long}\n`, {preset: 'jsdoc'})
    assert.ok(output.startsWith(above))
    const own = widest(output.slice(above.length))
    assert.ok(own <= width && own > width - 5, `${own} for ${width}`)
    await stays(output)
  }
})

test('a link may run over, and so may the lines of a file wrapped by eye', async () => {
  await stays(join(wrappedAt(80), `${words(70)} [a](https://example.com/a/b)`))
  await stays(join(wrappedAt(80), words(84), words(86)))
  assert.is(widest(await md(join(wrappedAt(80), words(84)))), 80)
})

test('a file between two widths settles in one run', async () => {
  const tipping = `${words(64)} ${'a'.repeat(16)}`
  await stays(await md(join(wrappedAt(71), tipping, words(76))))
})

test('a width that is asked for wins', async () => {
  const text = join(wrappedAt(100), long)

  for (const options of [
    {printWidth: 50},
    {settings: {wrap: {printWidth: 50}}}
  ])
    assert.ok(widest(await md(text, options)) <= 50)
})

test("a formatter's width and a project's markers are those of its comments", () => {
  const text = join(long, '_a_ _b_ _c_')
  const settings = {printWidth: 50, normalizeEmphasis: {emphasis: '*'}}
  const outputWith = (config, flags = '') =>
    project({'docs/a.md': text, ...config}).run(`${flags}docs/a.md`).stdout
  const overriding = (files) => ({
    'recomment.config.json': {overrides: [{files, settings}]}
  })

  const overrides = [{files: '*.md', settings: {printWidth: null}}]

  assert.is(outputWith({'recomment.config.json': {settings, overrides}}), text)
  assert.is(outputWith({'.prettierrc': {printWidth: 50}}), text)

  for (const output of [
    outputWith({'recomment.config.json': {settings}}),
    outputWith(overriding('docs/**')),
    outputWith(overriding('*.{js,md}')),
    outputWith({'.prettierrc': {printWidth: 50, proseWrap: 'always'}}),
    outputWith({}, '--print-width 50 ')
  ])
    assert.ok(widest(output) <= 50)
})

test('what a generator may read keeps its lines and its stars', async () => {
  const some = `${long} *more*`

  for (const text of [
    `{% capture note %}\n\n${some}\n\n- ${some}\n\n{% endcapture %}`,
    `{{< tabs >}}\n\n{{% tab %}}\n\n# *A*\n\n{{% /tab %}}\n\n${some}\n\n{{< /tabs >}}`,
    `{% include note.html\n\nbody=x ${some}\n\n%}`,
    `${some} {{ page.title }}`,
    `${some} <%= title %>`,
    `:::{image} a.png\n:alt: ${some}\n:::`,
    `% ${some}`,
    `--8<-- "${some}"`,
    `<<< @/${some}`,
    `@include ${some}`,
    `[!INCLUDE ${some}]`,
    `![[${some}]]`,
    `> [!tip] ${some}`,
    `summary:: ${some}`,
    `---js\n\n${some}\n\n---`,
    `;;;\n\n${some}\n\n;;;`,
    `{\n\n"summary": "${some}"\n\n}`,
    `Title: Shelves\nSummary: ${some}`
  ]) {
    const output = await md(join(text, some), {printWidth: 80})
    assert.is(output.slice(0, text.length), text)
    assert.ok(widest(output.slice(text.length)) <= 80, text)
  }
})

test('a tag that nothing closes encloses nothing', async () => {
  const output = await md(join('{% include a.html %}', long), {printWidth: 80})
  assert.ok(widest(output) <= 80)
})

test('no break makes a comment of a line', () =>
  stays(`${words(80)} % of them\n`, {printWidth: 80}))

test('a name that only wrapping brings to light counts in the same run', async () => {
  const text =
    '_one_ alphabetically, alphabetically, _one_\nBooks. alphabetically, the holds holds the\nBooks. _one_\n'
  const once = await md(text, {printWidth: 40})
  assert.ok(widest(once) <= 40)
  await stays(once, {printWidth: 40})
})

test('emphasis changes only where it is a slip', async () => {
  await stays('*a* *b* *c*\n')
  await stays('*a* _b_ __c__ **d**\n')
  await stays(join(Array(8).fill('Text.'), '*a*'))
  await stays('_a_ _b_ _c_ ***d***\n')
  assert.is(await md('_a_ _b_ _c_ *d* __e__'), '_a_ _b_ _c_ _d_ __e__')
  assert.is(
    await md('_a_ _b_ _c_', {normalizeEmphasis: {emphasis: '*'}}),
    '*a* *b* *c*'
  )
})

test.run()
