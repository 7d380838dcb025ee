import {createRequire} from 'node:module'
import plugin from 'recomment/prettier'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc} from '../support/index.js'

const test = suite('prettier hosts')
const require = createRequire(import.meta.url)
const hosts = ['prettier-3.0', 'prettier-3.5', 'prettier']
const indent = (text, by) => text.replace(/^(?=.)/gm, by)

async function pretty(host, source, {plugins = [], ...options}) {
  const {format} = await import(host)
  const all = {parser: 'babel', ...options, plugins: [...plugins, plugin]}
  const once = await format(source, all)
  assert.is(await format(once, all), once)
  return once
}

const messy = `${doc('@return one two three')}let   a\n`
const wrapped = `${doc('@returns one two', '  three')}let a;\n`

for (const host of hosts) {
  const {version} = require(`${host}/package.json`)

  for (const parser of ['babel', 'typescript']) {
    test(`${version} wraps to the final indentation with ${parser}`, async () => {
      assert.is(
        await pretty(host, `{\n${messy}}`, {
          parser,
          printWidth: 26,
          tabWidth: 4
        }),
        `{\n${indent(wrapped, '    ')}}\n`
      )
    })
  }

  test(`${version} wraps the scripts of HTML, Vue and Markdown`, async () => {
    const script = `<script>\n${messy}</script>`
    const options = {printWidth: 26, tabWidth: 4}
    assert.is(
      await pretty(host, `<div>${script}</div>`, {
        parser: 'html',
        printWidth: 26
      }),
      `<div>\n  <script>\n${indent(wrapped, '    ')}  </script>\n</div>\n`
    )
    assert.is(
      await pretty(host, script, {
        ...options,
        parser: 'vue',
        filepath: 'a.vue',
        vueIndentScriptAndStyle: true
      }),
      `<script>\n${indent(wrapped, '    ')}</script>\n`
    )
    const quoted = (code) => indent(`\`\`\`js\n${code}\`\`\`\n`, '> > ')
    assert.is(
      await pretty(host, quoted(messy), {parser: 'markdown', printWidth: 26}),
      quoted(wrapped)
    )
  })

  test(`${version} leaves the code in attributes to Prettier`, async () => {
    const {format} = await import(host)
    const source =
      '<template><a @click="/** @return a */ b++;c++" v-slot="/** @return a */{d}" /></template>'
    assert.is(
      await pretty(host, source, {parser: 'vue'}),
      await format(source, {parser: 'vue'})
    )
  })

  test(`${version} keeps the cursor on its word`, async () => {
    const {formatWithCursor} = await import(host)
    const source = `${doc('@return   first')}let   second\n{\n${doc('*third*   fourth')}fifth( )}\n/** @return   sixth */`

    for (const endOfLine of ['lf', 'crlf']) {
      for (const word of 'first second fourth fifth sixth'.split(' ')) {
        const {formatted, cursorOffset} = await formatWithCursor(source, {
          parser: 'babel',
          plugins: [plugin],
          endOfLine,
          cursorOffset: source.indexOf(word) + 2
        })
        assert.match(formatted, '_third_')
        assert.is(cursorOffset, formatted.indexOf(word) + 2, word)
      }
    }
  })

  test(`${version} lays out again around a comment that changed its width`, async () => {
    for (const embeddedLanguageFormatting of ['auto', 'off']) {
      assert.is(
        await pretty(host, 'call(/** @type      {C} */ c)', {
          printWidth: 26,
          recommentPreset: 'jsdoc',
          embeddedLanguageFormatting
        }),
        'call(/** @type {C} */ c);\n'
      )
    }
  })

  test(`${version} formats a selection, and a file of comments alone`, async () => {
    const {format} = await import(host)
    const block = '{\n/** @return a */\nlet   a\n}\n'
    assert.is(
      await format(block + block, {
        parser: 'babel',
        plugins: [plugin],
        rangeStart: block.length
      }),
      `${block}{\n  /** @returns a */\n  let a;\n}\n`
    )
    assert.is(
      await pretty(host, '/** @return a */\n/** @return b */', {
        parser: 'typescript'
      }),
      '/** @returns a */\n/** @returns b */\n'
    )
  })
}

const imports =
  'import b from "b"\nimport a from "a"\n\n/** @return c */\nexport let c = [a, b]'
const sorted = /^import a[^]*import b[^]*@returns c/

for (const [name, expected, options, source = imports] of [
  ['prettier-plugin-organize-imports', sorted, {filepath: 'a.js'}],
  ['@trivago/prettier-plugin-sort-imports', sorted],
  ['@ianvs/prettier-plugin-sort-imports', sorted],
  [
    'prettier-plugin-multiline-arrays',
    /@returns c[^]*\[\n {2}a,\n/,
    {multilineArraysWrapThreshold: 1}
  ],
  [
    'prettier-plugin-tailwindcss',
    /@returns a[^]*"flex p-4"/,
    {},
    '/** @return a */\nlet a = <b className="p-4 flex" />'
  ],
  ['@prettier/plugin-oxc', /@returns c/, {parser: 'oxc'}],
  ['@prettier/plugin-oxc', /@returns c/, {parser: 'oxc-ts'}],
  ['@prettier/plugin-hermes', /@returns c/, {parser: 'hermes'}],
  [
    'prettier-plugin-svelte',
    indent(wrapped, '    '),
    {parser: 'svelte', printWidth: 26, tabWidth: 4},
    `<script>\n${messy}</script>`
  ]
]) {
  test(`runs beside ${name} ${options?.parser ?? ''}`, async () => {
    assert.match(
      await pretty('prettier', source, {...options, plugins: [name]}),
      expected
    )
  })
}

test('parses and prints a file once', async () => {
  const {parsers} = await import('prettier/plugins/babel')
  const {format} = await import('prettier')
  let parses = 0
  const parse = (...args) => (parses++, parsers.babel.parse(...args))
  const counter = {parsers: {babel: {...parsers.babel, parse}}}
  assert.match(
    await format(`{${messy}}`.replace('{', '{\n'), {
      parser: 'babel',
      plugins: [counter, plugin]
    }),
    '@returns'
  )
  assert.is(parses, 1)
})

test('formats around syntax that only Prettier reads', async () => {
  assert.is(
    await pretty('prettier', '/** @return a */\nlet a = b |> c(%)', {}),
    '/** @returns a */\nlet a = b |> c(%);\n'
  )
})

test.run()
