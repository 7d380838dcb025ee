import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const workspace = path.join(os.tmpdir(), 'recomment-bench')

const rivals = [
  'eslint@10.17.0',
  // The last that runs on Node 20.
  'eslint-plugin-jsdoc@62.9.0',
  '@typescript-eslint/parser@8.76.0',
  'typescript@6.0.3',
  'oxfmt@0.83.0',
  'prettier@3.10.3',
  'prettier-plugin-jsdoc@1.8.1'
]

export const corpora = {
  closure: {
    spec: 'google-closure-library@20230802.0.0',
    folder: 'closure/goog',
    sample: 'async/delay.js',
    isClosure: true
  },
  webpack: {spec: 'webpack@5.113.0', folder: 'lib', sample: 'WebpackError.js'},
  svelte: {spec: 'svelte@5.61.1', folder: 'src', sample: 'index-client.js'},
  rxjs: {
    spec: 'rxjs@7.8.2',
    folder: 'src',
    sample: 'internal/operators/map.ts',
    entryPoint: 'index.ts'
  },
  mongoose: {spec: 'mongoose@9.13.6', folder: 'lib', sample: 'virtualType.js'},
  ramda: {spec: 'ramda@0.32.0', folder: 'es', sample: 'map.js'}
}

const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--silent'], {cwd, encoding: 'utf8'}).trim()

export function installRivals() {
  fs.mkdirSync(workspace, {recursive: true})
  fs.writeFileSync(path.join(workspace, 'package.json'), '{"private": true}')
  npm(workspace, 'install', '--no-save', '--ignore-scripts', ...rivals)
  fs.writeFileSync(
    path.join(workspace, 'oxfmt.json'),
    '{"printWidth": 80, "jsdoc": true}'
  )
}

export const sourcesIn = (folder) =>
  fs
    .readdirSync(folder, {recursive: true})
    .filter(
      (file) =>
        /(?<!\.min|\.d)\.[jt]s$/.test(file) &&
        fs.statSync(path.join(folder, file)).isFile()
    )

/** A folder with the source files of a published package. */
export function fetchCorpus(name) {
  const {spec, folder} = corpora[name]
  const unpacked = path.join(workspace, name)

  if (!fs.existsSync(path.join(unpacked, 'package', folder))) {
    fs.mkdirSync(unpacked, {recursive: true})
    execFileSync('tar', ['xzf', npm(unpacked, 'pack', spec)], {cwd: unpacked})
  }

  return path.join(unpacked, 'package', folder)
}

/** A fresh copy of a corpus's sources, `times` over, with no config above it. */
export function copyOf(corpus, times = 1) {
  const copy = path.join(workspace, 'copy')
  fs.rmSync(copy, {recursive: true, force: true})

  for (let index = 0; index < times; index++) {
    for (const file of sourcesIn(corpus))
      fs.cpSync(path.join(corpus, file), path.join(copy, String(index), file))
  }

  return copy
}
