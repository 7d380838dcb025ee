import type {Parser, ParserOptions, Plugin} from 'prettier'
import {UsageError} from '../../config/errors.js'
import {applyEdits} from '../../pipeline/print/edits.js'
import {isIgnoredFile} from '../../syntax/ignore-directives.js'
import {withoutStack} from '../without-stack.js'
import {openFile, type OpenFile, type Script} from './comments.js'
import {finishAfterLayout, markScript} from './print.js'

/** The parsers of scripts, and of the files that hold scripts, with the printer of each. */
export const astFormats: Record<string, string> = {
  babel: 'estree',
  'babel-flow': 'estree',
  'babel-ts': 'estree',
  flow: 'estree',
  typescript: 'estree',
  acorn: 'estree',
  espree: 'estree',
  meriyah: 'estree',
  oxc: 'estree-oxc',
  'oxc-ts': 'estree-oxc',
  hermes: 'estree-hermes',
  html: 'html',
  vue: 'html',
  angular: 'html',
  lwc: 'html',
  svelte: 'svelte-ast',
  markdown: 'mdast',
  mdx: 'mdast'
}

export const isScript = (parser: string): boolean =>
  astFormats[parser]?.startsWith('estree') ?? false

/**
 * Prettier's options with our state for a file. Prettier copies them to each
 * embedded script, which is how the state gets there.
 */
interface Options extends ParserOptions {
  recommentFile?: {
    /** Missing if its comments are to be left alone. */
    open: OpenFile | undefined
    /** The list that embedded scripts join. Those in a script's templates are strings. */
    scripts?: Script[] | 'none'
    isRange?: boolean
  }
}

/** Code in an attribute is printed in pieces, or with its quotes escaped. */
const isInAttribute = (options: Options): boolean =>
  Object.keys(options).some(
    (name) =>
      /^__is(?:InHtml|Vue|EmbeddedTypescript)/.test(name) && options[name]
  )

const textsBefore = new WeakMap<object, string>()

/** Plugins tell a part from a whole file by `originalText`, which Prettier sets next. */
export function preprocess(text: string, options: ParserOptions): string {
  textsBefore.set(options, options.originalText)
  return text
}

/** The parser that would run without this plugin. */
async function nextParser(
  name: string,
  own: object,
  {plugins}: ParserOptions
): Promise<Parser> {
  const plugin = (plugins as Array<Plugin & {name?: string}>).findLast(
    ({parsers = {}}) => parsers !== own && Object.hasOwn(parsers, name)
  )
  if (!plugin)
    throw new UsageError(`No plugin in \`plugins\` has the parser \`${name}\`.`)
  const entry = plugin.parsers![name] as Parser | (() => Promise<Parser>)
  const parser = typeof entry === 'function' ? await entry() : entry

  if (parser.astFormat !== astFormats[name]) {
    throw new UsageError(
      `Cannot run beside ${plugin.name ? `\`${plugin.name}\`` : 'a plugin'}, which has its own printer for \`${name}\`. Take \`recomment/prettier\` out of \`plugins\`, and run \`recomment --write\` after Prettier.`
    )
  }

  return parser
}

/** Runs the next parser as Prettier would have, and sees that the comments follow. */
export const parse = (
  name: string,
  own: object,
  text: string,
  options: Options
): Promise<unknown> =>
  withoutStack(async () => {
    const parser = await nextParser(name, own, options)
    const isPart = Boolean(options.parentParser)
    const script: Script = {
      parserName: name,
      parse: async (code) =>
        parser.parse(code, {...options, originalText: code})
    }
    const hasComments = text.includes('/**') && !isInAttribute(options)
    let source = text

    // Only a part or a range of the file shares its state. Another plugin that
    // formats some text of its own passes on the same options, and must get a
    // new state.
    if (!options.recommentFile || !(isPart || options.recommentFile.isRange)) {
      const isWanted = hasComments && !isIgnoredFile(text)
      options.recommentFile = {
        open: isWanted ? await openFile(options) : undefined
      }
    }

    const file = options.recommentFile
    const {open, scripts} = file
    const isWhole = !isPart && !file.isRange
    const findsRange =
      !isPart && (options.rangeStart > 0 || options.rangeEnd < text.length)
    // We cannot step in after Prettier has laid out a selection, or a script in
    // an unknown kind of file. There the comments are formatted first.
    const goesFirst = !isWhole && !scripts && isScript(name)
    if (open && goesFirst && hasComments)
      source = applyEdits(text, await open.editsOf(text, script))

    options.locStart = parser.locStart
    options.locEnd = parser.locEnd
    options.originalText = textsBefore.get(options)!
    source = (await parser.preprocess?.(source, options)) ?? source
    options.originalText = source
    const tree: unknown = await parser.parse(source, options)

    if (findsRange) {
      file.isRange = true
    } else if (open && isWhole) {
      file.scripts = isScript(name) ? 'none' : []
      finishAfterLayout(options, open, {
        scripts: file.scripts === 'none' ? script : file.scripts,
        hasMoved: source !== text
      })
    } else if (Array.isArray(scripts) && isScript(name) && hasComments) {
      markScript(options, scripts.push(script) - 1)
    }

    return tree
  })
