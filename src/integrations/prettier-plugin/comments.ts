import path from 'node:path'
import type {ParserOptions} from 'prettier'
import type {Processor} from 'unified'
import {VFile, type Data} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {withModules} from '../../config/modules.js'
import {createProcessor} from '../../config/processor.js'
import {resolveConfig} from '../../config/resolve.js'
import type {Edit} from '../../pipeline/print/edits.js'
import {isComponent} from '../../pipeline/source/components.js'
import {languagesOf, parseEstree} from '../../pipeline/source/estree.js'
import {SourceError} from '../../pipeline/source/source-error.js'
import {createProjects} from '../project.js'
import {styleOf} from './options.js'

export interface Script {
  parserName: string
  /** Prettier's parser, for syntax that only it knows. */
  parse(code: string): Promise<unknown>
}

export interface OpenFile {
  /** The edits that format the comments of the file's code, or of one of its scripts. */
  editsOf(code: string, script: Script): Promise<Edit[]>
}

const projectOf = createProjects()

/** Finds the config of the file that Prettier is formatting, unless the file is ignored. */
export function openFile(
  options: ParserOptions
): Promise<OpenFile | undefined> {
  const file = path.resolve(options.filepath ?? 'source')
  const {isIgnored, processors, warn} = projectOf(file)

  return withModules(() => {
    if (isIgnored(file)) return undefined
    const hasPath = Boolean(options.filepath)
    const named = hasPath ? file : file + extensionOf(String(options.parser))
    const config = resolveConfig(named, styleOf(options), {})
    if (hasPath) warn(file)
    if (!processors.has(config.key))
      processors.set(config.key, createProcessor(config))
    const processor = processors.get(config.key)!
    return {editsOf: (code, script) => editsOf(processor, file, code, script)}
  })
}

const extensionOf = (parserName: string): string =>
  /^typescript$|-ts$/.test(parserName) ? '.ts' : '.js'

const isSyntaxError = (error: unknown): boolean =>
  error instanceof SourceError ||
  (error instanceof VFileMessage && error.ruleId === 'syntax')

async function editsOf(
  processor: Processor,
  file: string,
  code: string,
  script: Script
): Promise<Edit[]> {
  const asScript = /\.[cm]?[jt]sx?$/i.test(file)
    ? file
    : file + extensionOf(script.parserName)

  async function run(estree?: unknown): Promise<Edit[]> {
    const vfile = new VFile({
      // The name that the command would give it, since plugins go by that.
      path: isComponent(file) ? file : asScript,
      value: code,
      data: {estree} as Data
    })
    await processor.process(vfile)
    return vfile.data.recomment!.edits
  }

  try {
    if (!isComponent(file)) return await run()
    const {comments, program} = parseEstree(code, languagesOf(asScript), 'auto')
    return await run({...program(), comments})
  } catch (error) {
    if (!isSyntaxError(error)) throw error
    // Prettier's parser may know syntax that ours do not. If it fails too, the
    // code is only a fragment, and its comments stay as they are.
    const tree = await script.parse(code).catch(() => undefined)
    return tree ? run(tree) : []
  }
}
