import type {Plugin, Processor} from 'unified'
import type {Node} from 'unist'
import {
  availableWidth,
  candidateComments,
  codeOf,
  createTagTest,
  isJavaScript,
  isSourceTree,
  pluginOptions,
  settingsOf,
  type AnyRoot
} from '../../../pipeline/kit.js'
import {canFormat} from './languages.js'
import {rules, type CodeFormatter, type FormatCodeOptions} from './options.js'
import {restyle} from './restyle.js'
import {samplesIn, update, type Sample} from './samples.js'

export type {CodeContext, CodeFormatter, FormatCodeOptions} from './options.js'

const languageOf = (path: string): string =>
  isJavaScript(path) ? 'js' : /\.[cm]?ts$/i.test(path) ? 'ts' : 'tsx'

/** Whether a width was set for Markdown files. A width for the project's comments does not count. */
function hasWidth(processor: Processor): boolean {
  const {settings, keepsOwnStyle} = processor.data()
  return Boolean(
    settings?.prettier?.printWidth ?? (!keepsOwnStyle && settings?.printWidth)
  )
}

/** Lays out the code in fences and examples. */
export const formatCode: Plugin<[(FormatCodeOptions | null)?], Node> =
  function (given) {
    const options = pluginOptions(this, 'formatCode', rules, given)
    const {formatter, languages, unlabelled} = options
    const hasExample = createTagTest(this, (_, {body}) => body === 'example')
    const mayHaveCode = (text: string): boolean =>
      Boolean(unlabelled) || /```|~~~/.test(text) || hasExample(text)

    return (tree, file) => {
      const root = tree as AnyRoot
      const {printWidth, tabWidth, tags, prettier} = settingsOf(this)
      const search = {options, tags, tabWidth, language: languageOf(file.path)}

      const samples = [
        ...(isSourceTree(root) ? [] : samplesIn(root, printWidth, search)),
        ...candidateComments(root, mayHaveCode).flatMap((comment) => {
          if (comment.fixedLines) return []
          const room = availableWidth(comment, printWidth, tabWidth)
          return comment.children.flatMap((node) =>
            samplesIn(node, room, search)
          )
        })
      ].filter(
        ({language}) =>
          (languages?.includes(language) ?? true) &&
          (formatter ?? canFormat(language))
      )

      if (samples.length === 0) return undefined
      const pending = formatter
        ? samples.flatMap((sample) => formatWith(formatter, sample) ?? [])
        : [
            restyle(samples, {
              file,
              code: () => (isSourceTree(root) ? codeOf(root) : ''),
              configured: {...prettier, ...options.prettier},
              options,
              hasWidth: isSourceTree(root) || hasWidth(this)
            })
          ]

      // With no promise, `processSync` works.
      if (pending.length === 0) return undefined
      return Promise.all(pending).then(() => undefined)
    }
  }

/** Returns a promise only if the formatter does. */
function formatWith(
  formatter: CodeFormatter,
  sample: Sample
): Promise<void> | undefined {
  const {code, language, printWidth, isExample, fallback} = sample
  const use = (answer: unknown): void => void update(sample, answer)

  try {
    const answer = formatter(code, {language, printWidth, isExample})
    if (answer instanceof Promise) return answer.then(use, () => use(fallback))
    use(answer)
  } catch {
    use(fallback)
  }

  return undefined
}
