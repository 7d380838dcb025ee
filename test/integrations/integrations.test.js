import {ESLint, Linter} from 'eslint'
import * as prettier from 'prettier'
import eslintPlugin from 'recomment/eslint'
import prettierPlugin from 'recomment/prettier'
import typescript from 'typescript-eslint'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project, projectRoot} from '../support/index.js'
import {runTool} from '../support/tools.js'

const test = suite('integrations')

async function pretty(source, options) {
  const format = (text) =>
    prettier.format(text, {
      parser: 'typescript',
      plugins: [prettierPlugin],
      ...options
    })
  const once = await format(source)
  assert.is(await format(once), once)
  return once
}

for (const parser of [
  'babel',
  'babel-ts',
  'babel-flow',
  'flow',
  'typescript',
  'acorn',
  'espree',
  'meriyah'
]) {
  test(`Prettier with ${parser} wraps to the final indentation`, async () => {
    assert.is(
      await pretty(`class A {\n${doc('@return one two three')}b( ){}}`, {
        parser,
        printWidth: 26,
        tabWidth: 4
      }),
      'class A {\n    /**\n     * @returns one two\n     *   three\n     */\n    b() {}\n}\n'
    )
  })
}

test('Prettier takes the options of the plugins that it replaces', async () => {
  assert.is(
    await pretty('/** a */\nlet a', {jsdocDescriptionWithDot: true}),
    '/** A. */\nlet a;\n'
  )
  const tagged = `${doc('A.', '', '@beta')}export let a;\n`
  assert.is(
    await pretty('/** A. */\nexport let a', {
      tsdoc: {defaultReleaseTag: '@beta'}
    }),
    tagged
  )
  assert.is(
    await pretty('/** A. */\nexport let a', {
      defaultReleaseTag: '@beta',
      normalizeTags: {'@x': '@y'},
      extraTags: ['@z']
    }),
    tagged
  )
})

test('Prettier lays out the code that a removed comment leaves', async () => {
  assert.is(
    await pretty('a()\n\n/** @const */\n\nb(/** @type {C} */ (c))', {
      parser: 'babel',
      recommentPreset: 'closure-to-tsdoc'
    }),
    'a();\n\nb(c);\n'
  )
})

test('Prettier still runs an import sorter', async () => {
  const plugins = ['@ianvs/prettier-plugin-sort-imports', prettierPlugin]
  assert.is(
    await pretty(
      'import b from "b"\nimport a from "a"\n\n/** @return a */\nlet c',
      {plugins}
    ),
    'import a from "a";\nimport b from "b";\n\n/** @returns a */\nlet c;\n'
  )
})

test('Prettier formats the script of a component, and keeps CRLF', async () => {
  assert.is(
    await pretty('<script>\n/** @return a */\nlet a\n</script>', {
      parser: 'vue',
      endOfLine: 'crlf'
    }),
    '<script>\r\n/** @returns a */\r\nlet a;\r\n</script>\r\n'
  )
})

test("Prettier's command finds the plugin and recomment's config", () => {
  const {root, read} = project({
    '.prettierrc': {
      plugins: [`${projectRoot}dist/src/integrations/prettier.js`]
    },
    'recomment.config.json': {preset: 'jsdoc'},
    'a.js': '/** a */\nlet a'
  })
  assert.is(
    runTool('prettier/bin/prettier.cjs', ['--write', 'a.js'], root).status,
    0
  )
  assert.is(read('a.js'), '/** A */\nlet a;\n')
})

test('ESLint reports each comment that would change, and fixes it', async () => {
  const source =
    '\uFEFF/** @return a */\nlet a\n/** Fine. */\nlet b\n  /** *c* */'
  const options = {
    cwd: project().root,
    overrideConfigFile: true,
    overrideConfig: [eslintPlugin.configs.recommended]
  }
  const [{messages}] = await new ESLint(options).lintText(source, {
    filePath: 'a.js'
  })
  assert.equal(
    messages.map(({ruleId, line, column}) => [ruleId, line, column]),
    [
      ['recomment/format', 1, 1],
      ['recomment/format', 5, 3]
    ]
  )
  const [{output}] = await new ESLint({...options, fix: true}).lintText(
    source,
    {filePath: 'a.js'}
  )
  assert.is(output, source.replace('@return', '@returns').replace('*c*', '_c_'))
})

test('ESLint runs any preset on its own tree, and leaves what needs Prettier', () => {
  const fix = (source, preset) =>
    new Linter().verifyAndFix(
      source,
      {
        files: ['*.ts'],
        languageOptions: {parser: typescript.parser},
        plugins: {recomment: eslintPlugin},
        rules: {'recomment/format': ['error', {preset}]}
      },
      'a.ts'
    ).output
  assert.is(
    fix('/** A. */\nexport type A = 1', 'tsdoc'),
    `${doc('A.', '', '@internal')}export type A = 1`
  )
  const hard = ['```js', 'a( )', '```', '', '@type {A extends B?C:D}']
  assert.is(
    fix(doc(...hard, '@param {Array<E>} e'), 'jsdoc'),
    doc(...hard, '@param {E[]} e')
  )
})

test.run()
