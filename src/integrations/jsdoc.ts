// The JSDoc plugin: `"plugins": ["recomment/jsdoc"]`.
import fs from 'node:fs'
import path from 'node:path'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {causeOf, UsageError} from '../config/errors.js'
import {createProcessor} from '../config/processor.js'
import {resolveConfig} from '../config/resolve.js'
import type {Layer} from '../config/types.js'
import {
  createProjectIndex,
  type ProjectIndex
} from '../pipeline/project/project-index.js'
import {formatCode} from '../plugins/index.js'
import {originalLineIn} from './jsdoc-lines.js'
import {rethrow} from './without-stack.js'

interface Doclet {
  meta?: {path?: string; filename?: string; lineno?: number}
}

interface Handlers {
  parseBegin(event: {sourcefiles: string[]}): void
  beforeParse(event: {filename: string; source: string}): void
  parseComplete(event: {doclets: Doclet[]}): void
}

/** JSDoc cannot wait for Prettier, so what needs Prettier is left as it is. */
const given: Layer = {
  preset: ['docs', {target: 'jsdoc'}],
  settings: {normalizeTypes: {layout: false}}
}

const processors = new Map<string, Processor>()
const lineFinders = new Map<string, (line: number) => number>()
let project: ProjectIndex

function processorOf(file: string): Processor {
  const config = resolveConfig(file, {}, given, 'docs')
  if (!processors.has(config.key))
    processors.set(config.key, createProcessor(config, [[formatCode, false]]))
  return processors.get(config.key)!
}

/** A file that fails stops JSDoc, which would else publish the text that a config removes. */
function run(name: string, value: string): VFile {
  const processor = processorOf(name)
  const file = new VFile({path: name, value, data: {project}})
  const shown = path.relative('', name)

  try {
    processor.processSync(file)
  } catch (error) {
    const cause = causeOf(error)
    if (!file.messages.some(({fatal}) => fatal))
      throw new UsageError(
        cause.includes('finished async')
          ? 'a plugin is asynchronous, and JSDoc cannot wait for it. Use `recomment --target jsdoc --out-dir`.'
          : `${shown}: ${cause}`
      )
  }

  for (const {fatal, line, column, reason, ruleId} of file.messages) {
    const place = [shown, line, column].filter(Boolean).join(':')
    const text = `${place}: ${reason}${ruleId ? ` (${ruleId})` : ''}`
    if (fatal) throw new UsageError(text)
    if (fatal === false) console.warn(`recomment: ${text}`)
  }

  return file
}

/** Runs the `docs` preset on each source as JSDoc reads it. No file is written. */
export const handlers: Handlers = {
  parseBegin({sourcefiles}) {
    project = createProjectIndex(
      sourcefiles
        .filter((file) => fs.existsSync(file))
        .map((file) => ({path: file, value: fs.readFileSync(file, 'utf8')}))
    )
  },

  beforeParse(event) {
    const file = path.resolve(event.filename)

    try {
      const result = run(file, event.source)
      const {edits} = result.data.recomment!
      lineFinders.set(file, originalLineIn(event.source, edits))
      event.source = String(result)
    } catch (error) {
      rethrow(error)
    }
  },

  // The pages link to lines of the files on disk.
  parseComplete({doclets}) {
    for (const meta of new Set(doclets.map(({meta}) => meta))) {
      if (!meta?.lineno || !meta.filename) continue
      const find = lineFinders.get(path.resolve(meta.path ?? '', meta.filename))
      if (find) meta.lineno = find(meta.lineno)
    }
  }
}
