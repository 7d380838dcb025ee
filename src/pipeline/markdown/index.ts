import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {shareDialect} from '../context.js'
import {createHidden} from '../hidden.js'
import {LimitError} from '../limits.js'
import {applyEdits} from '../print/edits.js'
import {dialectOf} from '../settings.js'
import {decode, encode} from '../source/encoding.js'
import type {AnyNode, Encoding} from '../tree.js'
import {ignoredIn} from './ignores.js'
import type {Job} from './print.js'
import {createDocumentReader} from './read.js'
import {settledEditsOf} from './settle.js'
import {withFileSyntax} from './syntax.js'

/** What the parser leaves for the compiler. A file that is left alone has no job. */
const readings = createHidden<{
  mark: string
  text: string
  encoding: Encoding
  job: Job | undefined
}>()

/**
 * Reads a Markdown file into remark's own tree, and writes the blocks that
 * changed back between the untouched rest.
 */
export const markdownFile: Plugin<[]> = function () {
  const processor = this as Processor
  let syntax: Pick<Job, 'dialect' | 'read'> | undefined
  shareDialect(processor)

  function jobOf(
    text: string,
    encoding: Encoding,
    file: VFile
  ): Job | undefined {
    if (!syntax) {
      const dialect = withFileSyntax(dialectOf(processor))
      syntax = {dialect, read: createDocumentReader(dialect)}
    }

    try {
      const document = syntax.read(text)
      const ignored = ignoredIn(document)
      if (ignored === 'file') return undefined
      const wrap = processor.data('wrapLayout')?.()
      const keepsOwnStyle = processor.data('keepsOwnStyle') ?? false
      return {...syntax, document, encoding, ignored, wrap, keepsOwnStyle}
    } catch (error) {
      if (!(error instanceof LimitError)) throw error
      file.message(`Left this file alone: it ${error.message}`, {
        source: 'recomment',
        ruleId: 'limit'
      })
      return undefined
    }
  }

  processor.parser = function (_, file) {
    const {text: all, encoding} = decode(file.value ?? '')
    // remark's plugins count offsets from after a byte-order mark.
    const mark = /^\uFEFF*/.exec(all)![0]
    const text = all.slice(mark.length)
    const job = jobOf(text, encoding, file)
    file.value = job ? text : ''
    readings.set(file, {mark, text, encoding, job})
    return structuredClone(job?.document.root ?? {type: 'root', children: []})
  }

  processor.compiler = function (tree, file) {
    const {mark, text, encoding, job} = readings.get(file)!
    const done = job && settledEditsOf(tree as AnyNode, job, file)
    const edits = (done?.edits ?? []).map((edit) => ({
      ...edit,
      start: edit.start + mark.length,
      end: edit.end + mark.length
    }))
    file.data.recomment = {comments: done?.blocks ?? 0, edits}
    return encode(applyEdits(mark + text, edits), encoding)
  }
}
