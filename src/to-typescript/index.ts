import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {useProject, type Root} from '../pipeline/kit.js'
import {dialectOf} from '../pipeline/settings.js'
import {encode} from '../pipeline/source/encoding.js'
import {convert} from './convert.js'
import {readForConversion} from './read.js'
import {createTsdocStep} from './tsdoc.js'

/**
 * Compiles JavaScript to TypeScript, with the types of its comments in the code.
 * Use it last, after the `closure-to-jsdoc` preset. The file gets its new extension.
 */
export const recommentToTypeScript: Plugin<[], Root> = function () {
  const processor = this as Processor
  const {parser: parse, compiler: stringify} = processor

  if (!parse || !stringify) {
    throw new TypeError(
      'Cannot use `recommentToTypeScript` by itself. Use the `closure-to-jsdoc` preset before it.'
    )
  }

  const projectOf = useProject(processor)
  const toTsdoc = createTsdocStep(processor.data('settings'))
  const results = new WeakMap<Root, string>()

  processor.parser = (_, file) =>
    readForConversion(parse, file, dialectOf(processor).parser)

  processor.compiler = function (tree) {
    const root = tree as Root
    const text = results.get(root)
    if (text !== undefined) return encode(text, root.source.encoding)
    throw new TypeError(
      'Cannot write TypeScript for a tree that has not been run.'
    )
  }

  // A file can fail, and after an asynchronous plugin unified catches nothing that a compiler throws.
  return function (root: Root, file: VFile): undefined {
    const [dialect, view] = [dialectOf(processor), projectOf(root, file)]
    results.set(root, convert(root, file, {dialect, view, stringify, toTsdoc}))
  }
}
