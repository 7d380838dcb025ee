import type {Code} from 'mdast'
import type {Plugin} from 'unified'
import type {Node} from 'unist'
import {
  candidateComments,
  codeOf,
  displayWidth,
  is,
  isJavaScript,
  pluginOptions,
  settingsOf,
  type AnyNode,
  type BlockTag,
  type Rules
} from '../../pipeline/kit.js'
import {isSourceTree, type AnyRoot} from '../shared/markdown.js'
import {settle} from '../shared/settle.js'
import {createTagTest} from '../shared/tags.js'
import {styleOf} from './file-style.js'
import {canFormat, formatWithPrettier} from './prettier.js'
import {roomIn} from '../shared/spacing.js'

export interface CodeContext {
  /** A fence's language in lower case, or for an example that of the file. */
  language: string
  /** The columns that are left for the code. */
  printWidth: number
  /** No language is given, as in a bare `@example`: the code may be prose. */
  isExample: boolean
}

/** Lays code out. Return nothing, or throw, to leave it as it is. */
export type CodeFormatter = (
  code: string,
  context: CodeContext
) => Promise<string | null | undefined> | string | null | undefined

export interface FormatCodeOptions {
  /** Use this instead of Prettier. */
  formatter?: CodeFormatter | null
  /** Format only these languages. Default: all that the formatter knows. */
  languages?: readonly string[] | null
  /** Format `@example` bodies that have no fence. Default: true. */
  examples?: boolean | null
  /** Format fences with no language, and indented code, as the file's. Default: false. */
  unlabelled?: boolean | null
  /** Columns to leave free. Default: those of the lists and tags around the code. */
  margin?: number | null
  /** Take quotes, tabs and semicolons from the file's code, unless set. Default: true. */
  inferStyle?: boolean | null
  /** Take all indentation out of an `@example` that does not parse. Default: false. */
  flattenUnparsed?: boolean | null
  /** Write an object that stands alone as JSON, with quoted keys. Default: false. */
  objectsAsJson?: boolean | null
  /** Spaces before each line of code in a fence. Default: 0. */
  fenceIndent?: number | null
  /** Prettier options, over those in the setting `prettier`. */
  prettier?: Readonly<Record<string, unknown>> | null
}

declare module 'unified' {
  interface Settings {
    formatCode?: FormatCodeOptions
  }
}

const rules: Rules<FormatCodeOptions> = {
  formatter: is.function,
  languages: is.listOf(is.string),
  examples: is.boolean,
  objectsAsJson: is.boolean,
  flattenUnparsed: is.boolean,
  unlabelled: is.boolean,
  margin: is.integer(0),
  inferStyle: is.boolean,
  fenceIndent: is.integer(0),
  prettier: is.object
}

/** Below this, code is better too wide than broken at every token. */
const leastWidth = 40

interface Sample extends CodeContext {
  code: string
  replace(code: string): void
  /** What to write if the code does not parse. */
  fallback?: string | undefined
}

/** Lays out the code in fences and examples. */
export const formatCode: Plugin<[(FormatCodeOptions | null)?], Node> =
  function (given) {
    const options = pluginOptions(this, 'formatCode', rules, given)

    const hasExample = createTagTest(this, (_, {body}) => body === 'example')

    return (tree, file) => {
      const root = tree as AnyRoot
      const {printWidth, tabWidth, tags, prettier} = settingsOf(this)
      const samples: Sample[] = []

      const ownLanguage = isJavaScript(file.path)
        ? 'js'
        : /\.[cm]?ts$/i.test(file.path)
          ? 'ts'
          : 'tsx'

      function collect(node: AnyNode, width: number, inset: number): void {
        const tag = node.type === 'blockTag' ? (node as BlockTag) : undefined
        if (node.type === 'paragraph') return
        if (tag?.spacing?.hang)
          inset += displayWidth(tag.spacing.hang, tabWidth)
        if (node.type === 'listItem' || node.type === 'blockquote') inset += 2
        const room = width - (options.margin ?? inset)

        if (node.type === 'code') {
          const fallback = options.unlabelled ? ownLanguage : undefined
          samples.push(
            ...fenceSample(
              node as Code,
              fallback,
              room,
              options.fenceIndent ?? 0
            )
          )
        } else if (
          tag?.value &&
          options.examples !== false &&
          tags.get(tag.tag)?.body === 'example'
        ) {
          for (const sample of exampleSample(tag, ownLanguage, room)) {
            samples.push(
              options.flattenUnparsed
                ? {...sample, fallback: sample.code.replace(/^[ \t]+/gm, '')}
                : sample
            )
          }
        } else {
          for (const child of node.children ?? []) collect(child, width, inset)
        }
      }

      if (!isSourceTree(root)) collect(root, printWidth, 0)

      const mayHaveCode = (text: string): boolean =>
        Boolean(options.unlabelled) || /```|~~~/.test(text) || hasExample(text)

      for (const comment of candidateComments(root, mayHaveCode)) {
        if (comment.fixedLines) continue
        collect(comment, roomIn(comment, printWidth, tabWidth), 0)
      }

      let style: object | undefined =
        options.inferStyle === false ? {} : undefined
      const formatter: CodeFormatter =
        options.formatter ??
        ((code, context) =>
          formatWithPrettier(code, context, {
            ...(style ??= isSourceTree(root) ? styleOf(codeOf(root)) : {}),
            ...prettier,
            ...options.prettier
          }))
      const pending = samples
        .map((sample) =>
          options.objectsAsJson &&
          sample.isExample &&
          /^\s*\{/.test(sample.code)
            ? {...sample, language: 'json'}
            : sample
        )
        .filter(({language}) => options.languages?.includes(language) ?? true)
        .filter(({language}) => options.formatter ?? canFormat(language))
        .map((sample) => format(sample, formatter))
        .filter((result) => result !== undefined)

      return settle(pending, 'formatCode')
    }
  }

function fenceSample(
  node: Code,
  fallback: string | undefined,
  room: number,
  indent: number
): Sample[] {
  const language = node.lang
    ? /^[\w+#-]+/.exec(node.lang)?.[0].toLowerCase()
    : fallback
  if (!language || !node.value.trim()) return []
  const pad = ' '.repeat(indent)
  const lines = node.value.split('\n')
  const isPadded = lines.every((line) => !line || line.startsWith(pad))

  return [
    {
      code: isPadded
        ? lines.map((line) => line.slice(indent)).join('\n')
        : node.value,
      language,
      printWidth: Math.max(room - indent, leastWidth),
      isExample: !node.lang,
      replace: (code) => void (node.value = code.replace(/^(?=.)/gm, pad))
    }
  ]
}

function exampleSample(
  tag: BlockTag,
  language: string,
  room: number
): Sample[] {
  // Text on the line of the tag is a title to TSDoc, so it is never touched.
  const pattern = tag.spacing?.beforeBody?.includes('\n')
    ? /^(?:<caption>.*<\/caption>\n+)?/
    : /^(?:<caption>.*<\/caption>|[^\n=;(){}[\]]*)\n+/
  const title = pattern.exec(tag.value!)?.[0]
  if (title === undefined) return []
  const replace = (code: string): void => void (tag.value = title + code)
  return [
    {
      code: tag.value!.slice(title.length),
      language,
      printWidth: Math.max(room, leastWidth),
      isExample: true,
      replace
    }
  ]
}

/** Returns a promise only if the formatter does. */
function format(
  {code, replace, fallback, ...context}: Sample,
  formatter: CodeFormatter
): Promise<void> | undefined {
  function use(result: string | null | undefined): void {
    if (typeof result === 'string' && result.trim())
      replace(result.replace(/\r\n?/g, '\n').trimEnd())
  }

  try {
    const result = formatter(code, context)
    if (result instanceof Promise) return result.then(use, () => use(fallback))
    use(result)
  } catch {
    use(fallback)
  }

  return undefined
}
