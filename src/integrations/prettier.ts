import path from 'node:path'
import {
  format,
  type Options,
  type Parser,
  type ParserOptions,
  type Plugin
} from 'prettier'
import * as babel from 'prettier/plugins/babel'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {createIgnoreTest} from '../config/ignore.js'
import {withModules} from '../config/modules.js'
import {createProcessor} from '../config/processor.js'
import {resolveConfig} from '../config/resolve.js'
import type {EstreeComment, EstreeNode} from '../pipeline/source/estree.js'
import type {PresetName} from '../presets.js'
import {impliedPreset, options, styleOf} from './prettier-options.js'

export {options}

type Tree = EstreeNode & {comments?: EstreeComment[]}

const isIgnored = createIgnoreTest()
const processors = new Map<string, Processor>()

async function processorOf(
  file: string,
  given: ParserOptions
): Promise<Processor> {
  const preset = given.recommentPreset as PresetName | undefined

  return withModules(() => {
    const config = resolveConfig(
      file,
      styleOf(given),
      preset ? {preset} : {},
      impliedPreset(given)
    )
    const key = config.key + preset
    if (!processors.has(key)) processors.set(key, createProcessor(config))
    return processors.get(key)!
  })
}

/** The parser that would run without this plugin, or Prettier's own. */
async function findParser(
  name: string,
  plugins: Plugin[],
  which: 'find' | 'findLast'
): Promise<Parser> {
  const parser = plugins[which]((plugin) =>
    Object.hasOwn(plugin.parsers ?? {}, name)
  )!.parsers![name]!
  // Prettier loads its own parsers on demand.
  return typeof parser === 'function'
    ? (parser as () => Promise<Parser>)()
    : parser
}

/** The text with its code laid out, and then its comments, whose width depends on their indentation. */
async function parse(
  name: string,
  text: string,
  given: ParserOptions
): Promise<unknown> {
  const plugins = (given.plugins as Plugin[]).filter(
    (plugin) => plugin.parsers !== parsers
  )
  const own = await findParser(name, plugins, 'find')
  const file = path.resolve(
    given.filepath ??
      (/^(?:typescript|babel-ts)$/.test(name) ? 'source.ts' : 'source.js')
  )

  // A range is offsets into the text as it is.
  if (given.rangeStart > 0 || given.rangeEnd < text.length)
    return own.parse(text, given)

  const layOut = (source: string): Promise<string> =>
    format(source, {
      ...(given as Options),
      plugins,
      parser: name,
      endOfLine: 'lf',
      cursorOffset: -1,
      rangeEnd: Infinity,
      insertPragma: false,
      requirePragma: false
    })

  function adopt(source: string): Promise<Tree> {
    given.originalText = source
    return own.parse(source, given) as Promise<Tree>
  }

  const isWanted =
    text.includes('/**') && !(await withModules(() => isIgnored(file)))
  // Prettier runs only the last plugin of a parser, so the others run in here.
  const isShared = (await findParser(name, plugins, 'findLast')) !== own
  const code = isWanted || isShared ? await layOut(text) : text
  const tree = await adopt(code)
  if (!isWanted) return tree

  const vfile = new VFile({path: file, value: code, data: {estree: tree}})
  await (await processorOf(file, given)).process(vfile)
  return vfile.data.recomment!.edits.length > 0 ? adopt(String(vfile)) : tree
}

const names = [
  'babel',
  'babel-flow',
  'babel-ts',
  'flow',
  'typescript',
  'acorn',
  'espree',
  'meriyah'
]

/** All of Prettier's JavaScript parsers share their other members. */
const template: Parser = babel.parsers.babel

export const parsers: Record<string, Parser> = Object.fromEntries(
  names.map((name) => [
    name,
    {
      ...template,
      parse: (text: string, given: ParserOptions) => parse(name, text, given)
    }
  ])
)

const plugin: Plugin = {options, parsers}

export default plugin
