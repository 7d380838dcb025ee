import {compile, evaluate} from '@mdx-js/mdx'
import {recommentToMdast} from 'recomment'
import docs from 'recomment/presets/docs'
import remarkGfm from 'remark-gfm'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc} from '../support/index.js'

const test = suite('document flavors')

const render = (flavor, value) =>
  String(
    unified()
      .use(docs)
      .use(recommentToMdast, {flavor})
      .use(remarkStringify)
      .processSync({path: '{a}.ts', value})
  )

const source = `${doc(
  'Fills {slot} if depth <= 3 or <4, as {{ user.id }} and `{{ code }}` do.',
  '',
  "import Pump from 'pump'",
  '',
  'export const rate = 1',
  '',
  'Mail <crew@example.com>, or open <https://example.com/{id}>. <Gauge max={2} />',
  '',
  '$$',
  '\\frac{a}{b}',
  '$$',
  '',
  '## Step {one}',
  '',
  '::: raw',
  '',
  '```jsx live',
  '<Pump /> <!--@include: ./keys.md-->',
  '```',
  '',
  '```js-vue',
  '{{ 1 + 1 }}',
  '```',
  '',
  'See [above](#step-one), [it](#Tank.drain), [gone](#nowhere) and {@link Tank._seal_}.',
  '@param level - Up to {max} | <min.',
  '@custom With {braces}.'
)}export function fill(level: {a: 1}) {}
/** @class A Tank<T>, as in {@link https://example.com}. <script>a()</script> */
export class Tank {
  /** Drains. */ drain() {}
  /** Seals. */ _seal_() {}
}`

test('MDX compiles it, finds nothing to run, and shows the text', async () => {
  const markdown = render('mdx', source)
  const found = []
  const collect = () => (tree) =>
    visit(tree, ({type, meta}) => {
      if (type.startsWith('mdx') || meta) found.push(type)
    })
  await compile(markdown, {remarkPlugins: [remarkGfm, collect]})
  assert.equal(found, [])

  const jsx = (_, {children}) => [children].flat().join('')
  const page = await evaluate(markdown, {Fragment: 'div', jsx, jsxs: jsx})
  for (const part of [
    'Fills {slot} if depth <= 3 or <4, as {{ user.id }}',
    "import Pump from 'pump'",
    'export const rate = 1',
    'frac{a}{b}',
    'With {braces}.',
    'A Tank<T>, as in https://example.com.'
  ])
    assert.match(page.default({}), part)
})

test('VitePress gets no template, and an id on each heading', () => {
  const markdown = render('vitepress', source)
  const prose = markdown.replace(/^```[^]*?^```$|<span v-pre>.*?<\/span>/gm, '')
  assert.not.match(prose, /\{\\?\{|^:::/m)
  assert.not.match(markdown, /@include:|js-vue|jsx live/)
  const ids = markdown.match(/(?<=^#.* \{#)[^}]+(?=\}$)/gm)
  assert.equal(ids, 'a-ts fill step-one tank tank-drain tank-seal'.split(' '))
  assert.equal(markdown.match(/(?<=\]\(#)[^)]+/g), [
    'step-one',
    'tank-drain',
    'tank-seal'
  ])
})

test('a link to a heading that is not there becomes its text', () => {
  assert.match(
    render('github', source),
    'See [above](#step-one), [it](#tankdrain), gone and'
  )
})

test('a bare address gets no backslash', () => {
  const value =
    '/** At https://a.example/b_c_, https://a.example/d_(e) or https://a.example/{id}. */ let a'
  assert.match(
    render('github', value),
    'At <https://a.example/b_c>\\_, <https://a.example/d_(e)> or `https://a.example/{id}`.'
  )
})

test('an unknown flavor is an error', () => {
  assert.throws(() => render('hugo', source), /flavor/)
})

test.run()
