// Runs the ESLint plugin in the real oxlint, and its fixes in both.
import {spawn} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {ESLint} from 'eslint'
import plugin from 'recomment/eslint'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, project, projectRoot} from '../support/index.js'
import {runTool} from '../support/tools.js'

const test = suite('oxlint')

const source = (link, tag) =>
  `// 漢字 😀\n${doc(`See {@link Shape.${link}}.`, `@${tag} One.`)}export class Shape { width = 1 }\n`
const faulty = source('widht', 'retruns')
const mended = source('width', 'returns')

function withOxlint(files, rules) {
  const folder = project({
    '.oxlintrc.json': {jsPlugins: ['recomment/eslint'], rules},
    ...files
  })
  fs.mkdirSync(folder.at('node_modules'))
  fs.symlinkSync(projectRoot, folder.at('node_modules/recomment'), 'junction')
  const oxlint = (...args) => runTool('oxlint/bin/oxlint', args, folder.root)
  return {...folder, oxlint}
}

const checks = {'recomment/dead-link': 'warn', 'recomment/misspelt-tag': 'warn'}

test('oxlint reports and fixes findings and formatting', () => {
  const {oxlint, read} = withOxlint(
    {'a.ts': faulty, 'b.js': '/** @return One. */\nexport let b\n'},
    {...checks, 'recomment/format': 'error'}
  )
  const {status, output} = oxlint('--format', 'json', 'a.ts', 'b.js')
  assert.is(status, 1, output)
  assert.equal(
    JSON.parse(output)
      .diagnostics.map(
        ({filename, code, labels: [{span}]}) =>
          `${filename}:${span.line}:${span.column} ${code}`
      )
      .sort(),
    [
      'a.ts:3:8 recomment(dead-link)',
      'a.ts:4:4 recomment(misspelt-tag)',
      'b.js:1:1 recomment(format)'
    ]
  )
  oxlint('--fix', 'a.ts', 'b.js')
  assert.is(read('a.ts'), mended)
  assert.is(read('b.js'), '/** @returns One. */\nexport let b\n')
})

test('the language server of oxlint shows findings to an editor', async () => {
  const {root, at} = withOxlint({'a.ts': faulty}, checks)
  const server = spawn(
    process.execPath,
    [path.join(projectRoot, 'node_modules/oxlint/bin/oxlint'), '--lsp'],
    {cwd: root, stdio: ['pipe', 'pipe', 'ignore'], timeout: 120_000}
  )

  function send(message) {
    const body = JSON.stringify({jsonrpc: '2.0', ...message})
    server.stdin.write(
      `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`
    )
  }

  const uri = pathToFileURL(root).href
  const params = {capabilities: {}, workspaceFolders: [{uri, name: 'root'}]}
  send({id: 1, method: 'initialize', params})
  let received = ''
  let isOpen = false

  for await (const chunk of server.stdout) {
    received += chunk
    if (/publishDiagnostics[^]*\}$/.test(received)) break
    if (isOpen) continue
    isOpen = true
    send({method: 'initialized', params: {}})
    const textDocument = {
      uri: pathToFileURL(at('a.ts')).href,
      languageId: 'typescript',
      version: 1,
      text: faulty
    }
    send({method: 'textDocument/didOpen', params: {textDocument}})
  }

  server.kill()
  assert.match(received, 'recomment(misspelt-tag)')
})

test('ESLint makes the fixes that the command makes', async () => {
  const {root, at, run, read} = project({'a.js': faulty})
  const eslint = new ESLint({
    cwd: root,
    fix: true,
    overrideConfigFile: true,
    overrideConfig: [plugin.configs.lint]
  })
  const [{output}] = await eslint.lintText(faulty, {filePath: at('a.js')})
  run('--fix')
  assert.equal([output, read('a.js')], [mended, mended])
})

test.run()
