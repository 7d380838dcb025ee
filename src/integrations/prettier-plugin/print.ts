import type {AstPath, Doc, Options, ParserOptions, Printer} from 'prettier'
import {builders, printer as docPrinter, utils} from 'prettier/doc'
import {applyEdits, type Edit} from '../../pipeline/print/edits.js'
import {placementOf} from '../../pipeline/source/placement.js'
import {withoutStack} from '../without-stack.js'
import type {OpenFile, Script} from './comments.js'
import {editsInScripts, markOf, withBlankMargins} from './scripts.js'

const {cursor, hardline, lineSuffix} = builders

type TextToDoc = (text: string, options: Options) => Promise<Doc>

/** Gives the doc of the whole tree, with its comments and cursor, to `finish`. */
function wrapRoot(
  options: ParserOptions,
  finish: (doc: Doc) => Doc | Promise<Doc>
): Printer {
  const printer = options.printer as Printer

  const wrapped: Printer = {
    ...printer,
    print(path: AstPath, given, print, args) {
      if (path.stack.length > 1) return printer.print(path, given, print, args)
      // Only the root needs this wrapper, so the host's own `print` is put back
      // for the nodes inside.
      const {print: own} = wrapped
      wrapped.print = printer.print
      const doc = print(path)
      wrapped.print = own
      // Prettier accepts a promise for the root's doc only if it has no
      // comments or cursor to add to it. Both are in `doc` already.
      const {cursorNode} = given
      delete (path.node as {comments?: unknown}).comments
      given.cursorNode = undefined
      return Promise.resolve(doc).then((doc) => {
        given.cursorNode = cursorNode
        return finish(doc)
      }) as unknown as Doc
    }
  }

  options.printer = wrapped
  return wrapped
}

/** Marks where an embedded script lies in the layout of its file. */
export function markScript(options: ParserOptions, index: number): void {
  const mark = markOf(index)
  // A comment at the end of a script waits for the end of the line, so the mark must too.
  wrapRoot(options, (doc) => [
    mark,
    utils.stripTrailingHardline(doc),
    lineSuffix(mark)
  ])
}

/** Prettier lends the means to format a text, with all its plugins, only to `embed`. */
function borrowTextToDoc(
  printer: Printer,
  options: ParserOptions
): (text: string) => Promise<Doc> {
  const {embed} = printer
  const {embeddedLanguageFormatting, parser} = options
  let textToDoc: TextToDoc

  const lend: Printer['embed'] = (path: AstPath, given) => {
    const own =
      embeddedLanguageFormatting === 'off' ? null : embed?.(path, given)
    if (path.stack.length > 1) return own ?? null
    return (lent, ...rest) => {
      textToDoc = lent
      return typeof own === 'function' ? own(lent, ...rest) : (own ?? undefined)
    }
  }

  printer.embed = Object.assign(lend, {
    getVisitorKeys:
      (embed as Pick<Printer, 'getVisitorKeys'> | undefined)?.getVisitorKeys ??
      printer.getVisitorKeys
  })
  options.embeddedLanguageFormatting = 'auto'
  return async (text) => [
    await textToDoc(text, {parser, embeddedLanguageFormatting}),
    hardline
  ]
}

/** Whether an edit can change how the code around it is laid out. */
const movesCode = (text: string, edit: Edit): boolean =>
  edit.start === edit.end ||
  edit.text.trim() === '' ||
  !placementOf(text, edit.start, edit.end, 1).ownLine

/** Where an offset lies after edits. One inside an edit goes to its start or its end. */
function shifted(offset: number, edits: Edit[], side: 'start' | 'end'): number {
  let shift = 0

  for (const {start, end, text} of edits) {
    if (offset <= start) break
    if (offset < end) return start + shift + (side === 'end' ? text.length : 0)
    shift += text.length - (end - start)
  }

  return offset + shift
}

/**
 * Formatting comments can move code, and that can move comments again. This is
 * the most rounds that are tried.
 */
const mostLayouts = 3

/**
 * A comment's width depends on its final indentation. So the host's doc is laid
 * out here, its comments are formatted in that text, and the host gets the result.
 *
 * @param scripts - The file itself, or those that it turns out to hold.
 * @param hasMoved - Another plugin changed the text, so the cursor's node is not to be trusted.
 */
export function finishAfterLayout(
  options: ParserOptions,
  file: OpenFile,
  {scripts, hasMoved}: {scripts: Script | Script[]; hasMoved: boolean}
): void {
  const {printWidth, tabWidth, useTabs} = options
  const layout = {printWidth, tabWidth, useTabs, endOfLine: 'lf'}

  async function finish(doc: Doc, count: number): Promise<Doc> {
    const {
      formatted,
      cursorNodeStart: start,
      cursorNodeText: around
    } = docPrinter.printDocToString(doc, layout)
    const {edits, marks} = Array.isArray(scripts)
      ? await editsInScripts(formatted, scripts, file)
      : {edits: await file.editsOf(formatted, scripts), marks: []}
    const all = [...marks, ...edits].sort(
      (a, b) => a.start - b.start || a.end - b.end
    )
    const text = applyEdits(formatted, all)
    const bare = marks.length > 0 ? withBlankMargins(formatted) : formatted

    if (count < mostLayouts && edits.some((edit) => movesCode(bare, edit)))
      return finish(await layOutAgain(text), count + 1)

    // With no marks for the cursor, Prettier finds it by comparing the whole texts.
    if (hasMoved || start === undefined || !around) return text
    const from = shifted(start, all, 'start')
    const to = shifted(start + around.length, all, 'end')
    return [
      text.slice(0, from),
      cursor,
      text.slice(from, to),
      cursor,
      text.slice(to)
    ]
  }

  const layOutAgain = borrowTextToDoc(
    wrapRoot(options, (doc) => withoutStack(() => finish(doc, 1))),
    options
  )
}
