import fc from 'fast-check'
import {format} from 'recomment'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {properties, shared} from '../support/fuzz.js'

const test = suite('properties of Markdown files')

const word = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      'the',
      'shelf',
      'holds',
      'Books.',
      'alphabetically,'
    )
  },
  fc.constantFrom(
    ...['*one*', '__two words__', '***both***', '~~a *b* c~~', 'snake_case'],
    ...[
      '`a  b`',
      '[a *b*](c "d e")',
      '[*ref*]',
      '[a b][ref]',
      '![a](b)',
      '[^n]'
    ],
    ...[
      '<b>',
      '</b>',
      '<div>',
      '<br>',
      'www.a.com/_b_',
      '&amp;',
      '\\*',
      '漢字'
    ],
    ...['$a + b$', '$5', '-', '+', '1.', '#', '>', '|', '===', '*', '_', '\\']
  )
)
const line = fc
  .array(word, {minLength: 1, maxLength: 14})
  .map((all) => all.join(' '))
const prose = fc
  .array(fc.tuple(line, fc.constantFrom('', '', '', '  ')), {
    minLength: 1,
    maxLength: 3
  })
  .map((rows) => rows.map((row) => row.join('')))

const {block} = fc.letrec((tie) => ({
  block: fc.oneof(
    {maxDepth: 3},
    prose,
    prose,
    line.map((text) => [`## ${text}`]),
    line.map((text) => [text, '---']),
    line.map((text) => ['a | b', '-|:-:', `${text} | *c*`]),
    line.map((text) => ['```text', text, '```']),
    line.map((text) => [`    ${text}`]),
    line.map((text) => ['<details>', text, '</details>']),
    fc.constantFrom(['[ref]: /a'], ['[*ref*]: /b "c"'], ['***']),
    fc
      .tuple(
        fc.constantFrom(
          ['> ', '> '],
          ['>', ''],
          ['- ', '  '],
          ['*   ', '    '],
          ['-\t', '\t'],
          ['10) ', '    '],
          ['- [X] ', '  '],
          ['+ ', ''],
          ['[^n]: ', '    ']
        ),
        tie('blocks')
      )
      .map(([[first, rest], rows]) =>
        rows.map((row, index) => (index === 0 ? first : rest) + row)
      )
  ),
  blocks: fc
    .array(tie('block'), {minLength: 1, maxLength: 2})
    .map((all) => all.flatMap((rows) => ['', ...rows]).slice(1))
}))

const documents = fc
  .tuple(
    fc.array(fc.tuple(block, fc.constantFrom([''], [''], [], ['', ' '])), {
      maxLength: 4
    }),
    fc.constantFrom('\n', '\r\n')
  )
  .map(([blocks, ending]) => blocks.flat(2).join(ending))

const holds = properties(test, {
  sources: documents,
  runs: 150,
  keepsFinds: false
})

const renderer = unified()
  .use([remarkParse, remarkGfm])
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeStringify, {allowDangerousHtml: true})

const render = shared((text) =>
  String(renderer.processSync(text)).replace(
    /(<pre>[^]*?<\/pre>)|\s+/g,
    (_, pre) => pre ?? ' '
  )
)

holds('no plugin, no change', async (text) =>
  assert.is(await format(text, {path: 'a.md', preset: {plugins: []}}), text)
)

for (const preset of ['recommended', 'jsdoc']) {
  holds(
    `${preset} keeps the rendering and the line endings, and one run is enough`,
    async (text) => {
      const options = {path: 'a.md', preset, printWidth: 40}
      const once = await format(text, options)
      assert.is(render(once), render(text))
      if (text.includes('\r')) assert.not.match(once, /(?<!\r)\n/)
      if (once !== text) assert.is(await format(once, options), once)
    }
  )
}

holds(
  'one run is enough for a file that keeps its own width',
  async (blocks) => {
    const full = `${'shelf '.repeat(11)}holds\nbooks.\n\n`
    const text = full.repeat(6) + blocks
    const once = await format(text, {path: 'a.md'})
    assert.is(render(once), render(text))
    if (once !== text) assert.is(await format(once, {path: 'a.md'}), once)
  }
)

test.run()
