import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {limits} from '../limits.js'
import {checkOptions} from '../options.js'
import {dialectOf, settingRules, type ParserName} from '../settings.js'
import {findDeclarations, type Declarations} from '../source/declarations.js'
import {findScripts, parseScripts} from '../source/components.js'
import {ignoredComments, isIgnoredFile} from '../source/ignores.js'
import {decode} from '../source/encoding.js'
import {
  endOf,
  languagesOf,
  parseEstree,
  SourceError,
  startOf,
  type Estree,
  type EstreeComment,
  type EstreeNode
} from '../source/estree.js'
import {createLocator, type Locator} from '../source/locator.js'
import type {AnyNode, BlockTag, DocComment, Root, Source} from '../tree.js'
import {originalsOfRoot, readOriginals} from './original.js'

export interface ParseOptions {
  /** What finds the comments. Overrides the setting of this name. */
  parser?: ParserName | null
}

declare module 'vfile' {
  interface DataMap {
    /** An ESTree of the file, with its comments, to use instead of parsing. */
    estree: EstreeNode & {comments?: readonly EstreeComment[] | undefined}
  }
}

/** Reads the doc comments of JavaScript or TypeScript into a tree. */
export const recommentParse: Plugin<[(ParseOptions | null)?], string, Root> =
  function (options) {
    const processor = this as Processor
    const rules = {parser: settingRules.parser}
    const {parser} = checkOptions('recommentParse', rules, options)

    processor.parser = function (_, file): Root {
      const dialect = dialectOf(processor)
      // vfile's own decoding drops a byte-order mark and what is not UTF-8.
      const {text, encoding} = decode(file.value ?? '')
      file.value = text
      const locate = createLocator(text)
      const estree = estreeOf(file, text, parser ?? dialect.parser, locate)
      const source: Source = {
        text,
        encoding,
        comments: docRanges(text, estree),
        ignored: ignoredComments(text, estree)
      }
      const originals = readOriginals(source, locate, dialect)
      let found: Declarations | undefined
      const declarations = (): Declarations =>
        (found ??= findDeclarations(text, estree, locate, file.path))

      const documents = {
        enumerable: true,
        get(this: DocComment) {
          return declarations().after(this.position!.end.offset!)
        }
      }
      const root: Root = {
        type: 'root',
        children: originals.map(({node}) =>
          Object.defineProperty(copy(node), 'documents', documents)
        ),
        source,
        get declarations() {
          return declarations().all
        },
        position: {
          start: {line: 1, column: 1, offset: 0},
          end: locate(text.length)
        }
      }

      for (const {problem, node} of originals) {
        if (!problem) continue
        file.message(`Left this comment alone: it ${problem}`, {
          place: node.position,
          source: 'recomment',
          ruleId: 'limit'
        })
      }

      originalsOfRoot.set(root, originals)
      return root
    }
  }

function estreeOf(
  file: VFile,
  text: string,
  parser: ParserName,
  locate: Locator
): Estree {
  const given = file.data.estree
  if (given?.comments) return {comments: given.comments, program: () => given}

  if (isIgnoredFile(text))
    return {comments: [], program: () => ({type: 'Program', body: []})}

  if (text.length > limits.file) {
    file.fail(`Cannot read a file of more than ${limits.file} characters`, {
      source: 'recomment',
      ruleId: 'limit'
    })
  }

  try {
    const scripts = findScripts(text, file.path)
    return scripts
      ? parseScripts(text, scripts, parser)
      : parseEstree(text, languagesOf(file.path), parser)
  } catch (error) {
    if (!(error instanceof SourceError)) throw error
    return file.fail(`Cannot parse this file: ${error.message}`, {
      place: locate(error.offset),
      source: 'recomment',
      ruleId: 'syntax'
    })
  }
}

function docRanges(text: string, estree: Estree): Source['comments'] {
  const ranges: Source['comments'] = []

  for (const comment of estree.comments) {
    const start = startOf(comment)
    const end = endOf(comment)
    const isDoc = text.startsWith('/**', start) && end - start > '/**/'.length
    if (isDoc) ranges.push([start, end])
  }

  return ranges
}

/** A copy for plugins to edit. Positions are shared, since none edits those. */
function copy<Kind extends AnyNode>(node: Kind): Kind {
  const result: AnyNode = {...node}
  if (node.children) result.children = node.children.map(copy)
  if (node.data) result.data = structuredClone(node.data)

  if (node.type === 'blockTag') {
    const tag = result as BlockTag
    tag.spacing = {...tag.spacing}
  } else if ('align' in result && Array.isArray(result.align)) {
    result.align = [...result.align]
  }

  return result as Kind
}
