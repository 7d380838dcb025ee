import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {isIgnoredFile} from '../../syntax/ignore-directives.js'
import {dialectOfNode, shareDialect} from '../context.js'
import {createHidden} from '../hidden.js'
import {judgeLast, sourceOfFile} from '../judge.js'
import {limits} from '../limits.js'
import {collectorOf, createHeapTest} from '../memory.js'
import {checkOptions} from '../options.js'
import {knownRules} from '../rules.js'
import {
  dialectOf,
  settingRules,
  type Dialect,
  type ParserName
} from '../settings.js'
import {findDeclarations, type Declarations} from '../source/declarations.js'
import {findScripts, parseScripts} from '../source/components.js'
import {readIgnores} from '../source/ignores.js'
import {warnOfRuleSlips} from '../source/rule-slips.js'
import {decode} from '../source/encoding.js'
import {
  endOf,
  languagesOf,
  parseEstree,
  startOf,
  type Estree,
  type EstreeComment,
  type EstreeNode
} from '../source/estree.js'
import {SourceError} from '../source/source-error.js'
import {createLocator, type Locator} from '../source/locator.js'
import type {DocComment, Root, Source} from '../tree.js'
import {createReader, type Original} from './original.js'
import {attachComments} from './unread.js'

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
    shareDialect(processor)
    judgeLast(processor)
    let known: Map<string, unknown> | undefined
    const ruleIds = (): Map<string, unknown> =>
      (known ??= knownRules(processor))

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
        ...readIgnores(text, estree, ruleIds)
      }
      warnOfRuleSlips(file, text, estree, locate, ruleIds)
      sourceOfFile.set(file, source)

      if (source.comments.length > limits.comments)
        refuse(file, `a file of more than ${limits.comments} doc comments`)

      return createRoot(source, estree, file, locate, dialect)
    }
  }

const refuse = (file: VFile, what: string): never =>
  file.fail(`Cannot read ${what}`, {source: 'recomment', ruleId: 'limit'})

function createRoot(
  source: Source,
  estree: Estree,
  file: VFile,
  locate: Locator,
  dialect: Dialect
): Root {
  const {text} = source
  const reader = createReader(source, locate, dialect)
  const isHeapFull = createHeapTest(collectorOf.get(file))
  let found: Declarations | undefined
  const declarations = (): Declarations =>
    (found ??= findDeclarations(text, estree, locate, file.path))

  function checkHeap(): void {
    if (isHeapFull())
      refuse(
        file,
        'this many comments in the memory that Node has. Raise its `--max-old-space-size`'
      )
  }

  function read(index: number): Original {
    checkHeap()
    const original = reader.read(index)

    if (original.problem) {
      file.message(`Left this comment alone: it ${original.problem}`, {
        place: original.node.position,
        source: 'recomment',
        ruleId: 'limit'
      })
    }

    return original
  }

  function attach(node: DocComment): DocComment {
    checkHeap()
    dialectOfNode.set(node, dialect)
    return withGetter(node, 'documents', documents, declarations)
  }

  const root = {type: 'root'} as Root
  dialectOfNode.set(root, dialect)
  attachComments(root, {source, fitOf: reader.fitOf, read, attach}, dialect)
  Object.assign(root, {
    source,
    position: {start: {line: 1, column: 1, offset: 0}, end: locate(text.length)}
  })
  return withGetter(root, 'declarations', allDeclarations, declarations)
}

const declarationsOf = createHidden<() => Declarations>()

/** `documents` and `declarations` are getters, so that the ESTree is built only if a plugin asks. */
const documents: PropertyDescriptor = {
  enumerable: true,
  get(this: DocComment) {
    return (
      declarationsOf
        .get(this)?.()
        .after(this.position?.end.offset ?? -1) ?? null
    )
  }
}

const allDeclarations: PropertyDescriptor = {
  enumerable: true,
  get(this: Root) {
    return declarationsOf.get(this)?.().all ?? []
  }
}

function withGetter<Node extends object>(
  node: Node,
  key: string,
  getter: PropertyDescriptor,
  declarations: () => Declarations
): Node {
  declarationsOf.set(node, declarations)
  return Object.defineProperty(node, key, getter)
}

function estreeOf(
  file: VFile,
  text: string,
  parser: ParserName,
  locate: Locator
): Estree {
  if (isIgnoredFile(text))
    return {comments: [], program: () => ({type: 'Program', body: []})}

  const given = file.data.estree
  if (given?.comments) return {comments: given.comments, program: () => given}

  if (text.length > limits.file)
    refuse(file, `a file of more than ${limits.file} characters`)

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
