// Runs the project's processor on each source, and keeps what it said.
import path from 'node:path'
import type {Application, ProjectReflection} from 'typedoc'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {causeOf} from '../../config/errors.js'
import {withModules} from '../../config/modules.js'
import {createProcessor} from '../../config/processor.js'
import {resolveConfig, type Resolved} from '../../config/resolve.js'
import type {Layer} from '../../config/types.js'
import {formatCode} from '../../plugins/index.js'
import {createProjects} from '../project.js'
import {withoutStack} from '../without-stack.js'
import {sourcesIn} from './places.js'
import {isOwnSource, type Sources} from './sources.js'

/** The compiler cannot wait for Prettier, so what needs Prettier is left as it is. */
const given: Layer = {
  preset: ['docs', {target: 'typedoc'}],
  settings: {normalizeTypes: {layout: false}}
}

const tagOptions = [
  'blockTags',
  'modifierTags',
  'inlineTags',
  'excludeTags'
] as const

export class Step {
  #app: Application
  #sources: Sources
  #projectOf = createProjects()
  #results = new Map<string, VFile>()
  #failures = new Map<string, string>()
  #configFiles = new Set<string>()

  constructor(app: Application, sources: Sources) {
    this.#app = app
    this.#sources = sources
  }

  /** Shows a config's mistakes at once, and imports the modules that have a top-level `await`. */
  async loadConfig(): Promise<void> {
    await withoutStack(() =>
      withModules(() => this.#setupOf(path.resolve('index.ts')))
    )
  }

  /** The file as TypeDoc read it, with its source map. */
  resultOf(file: string): VFile | undefined {
    return this.#results.get(path.resolve(file))
  }

  /** The text for TypeDoc. A file that fails is given as it is, and `report` fails the run. */
  run(name: string, text: string): string {
    if (!isOwnSource(name)) return text
    const file = path.resolve(name)
    this.#results.delete(file)
    this.#failures.delete(file)

    try {
      const [{settings}, processor] = this.#setupOf(file)
      this.#sources.update(file, text, settings.entryPoints ?? [])
      const data = {project: this.#sources.index}
      const result = new VFile({path: file, value: text, data})
      processor.processSync(result)
      this.#results.set(file, result)
      return String(result)
    } catch (error) {
      const cause = causeOf(error)
      this.#failures.set(
        file,
        cause.includes('finished async')
          ? 'a plugin is asynchronous, and TypeDoc cannot wait for it. Use `recomment --target typedoc --out-dir`.'
          : cause
      )
      return text
    }
  }

  /** Logs all errors, and the warnings of the files that TypeDoc documents. */
  report(project: ProjectReflection): void {
    const {logger} = this.#app
    const documented = new Set(
      sourcesIn(project).map(({fullFileName}) => path.resolve(fullFileName))
    )

    for (const file of this.#configFiles) this.#app.watchFile(file, true)
    for (const [file, cause] of this.#failures)
      logger.error(`recomment: ${path.relative('', file)}: ${cause}`)

    for (const [file, {messages}] of this.#results) {
      for (const {fatal, line, column, reason, ruleId} of messages) {
        const place = [path.relative('', file), line, column].filter(Boolean)
        const text = `recomment: ${place.join(':')}: ${reason}${ruleId ? ` (${ruleId})` : ''}`
        if (fatal) logger.error(text)
        else if (fatal === false && documented.has(file)) logger.warn(text)
      }
    }
  }

  #setupOf(file: string): [Resolved, Processor] {
    const {processors} = this.#projectOf(file)
    const config = resolveConfig(file, {}, given, 'docs')
    const knownTags = [
      ...tagOptions.flatMap((name) => this.#app.options.getValue(name)),
      ...(config.settings.prepareTypedoc?.knownTags ?? [])
    ]
    const key = config.key + knownTags.join()
    if (config.configFile) this.#configFiles.add(config.configFile)

    if (!processors.has(key)) {
      const settings = {...config.settings, prepareTypedoc: {knownTags}}
      processors.set(
        key,
        createProcessor({...config, settings}, [[formatCode, false]])
      )
    }

    return [config, processors.get(key)!]
  }
}
