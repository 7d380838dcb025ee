// Times recomment beside its rivals on published packages.
import os from 'node:os'
import {parseArgs} from 'node:util'
import {benchCommand} from './command.js'
import {benchMarkdown, benchMigrations} from './conversions.js'
import {benchLint} from './lint.js'
import {benchPlugin} from './plugin.js'
import {benchTypedoc} from './typedoc.js'
import {corpora, fetchCorpus, installRivals, sourcesIn} from './workspace.js'

/** Each gives rows of a label and a figure, or none for a package that it does not suit. */
const parts = {
  command: benchCommand,
  plugin: benchPlugin,
  lint: benchLint,
  markdown: benchMarkdown,
  migrations: benchMigrations,
  typedoc: benchTypedoc
}

const usage = `Usage: npm run bench -- [--only PART]... [--runs NUMBER] [PACKAGE]...
Parts: ${Object.keys(parts).join(', ')}
Packages: ${Object.keys(corpora).join(', ')}
The migrations run only on closure, and TypeDoc only on rxjs.`

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    only: {type: 'string', multiple: true, default: Object.keys(parts)},
    runs: {type: 'string'},
    help: {type: 'boolean'}
  }
})
const names = positionals.length > 0 ? positionals : Object.keys(corpora)
const isValid =
  values.only.every((part) => Object.hasOwn(parts, part)) &&
  names.every((name) => Object.hasOwn(corpora, name)) &&
  /^[1-9]\d*$/.test(values.runs ?? '1')

if (values.help || !isValid) {
  console.log(usage)
  process.exit(isValid ? 0 : 2)
}

installRivals()
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`
)

for (const name of names) {
  const folder = fetchCorpus(name)
  const runs = values.runs && Number(values.runs)

  for (const part of values.only) {
    const rows = parts[part]({...corpora[name], folder}, runs)
    if (rows.length > 0)
      console.log(`\n${name}, ${sourcesIn(folder).length} files: ${part}`)
    for (const [label, figure] of rows)
      console.log(`  ${label.padEnd(27)}${figure}`)
  }
}
