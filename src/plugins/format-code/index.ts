import type {Code} from 'mdast'
import type {Plugin} from 'unified'
import {
  codeOf,
  displayWidth,
  editableComments,
  is,
  isJavaScript,
  pluginOptions,
  settingsOf,
  type AnyNode,
  type BlockTag,
  type Root,
  type Rules
} from '../../pipeline/kit.js'
import {settle} from '../shared/settle.js'
import {styleOf} from './file-style.js'
import {canFormat, formatWithPrettier} from './prettier.js'

export interface CodeContext {
  /** A fence's language in lower case, or for an example that of the file. */
  language: string
  /** The columns that are left for the code. */
  printWidth: number
  /** The code is the body of an `@example`, with no fence: it may be prose. */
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
  fenceIndent: is.integer(0),
  prettier: is.object
}

/** Below this, code is better too wide than broken at every token. */
const leastWidth = 40

interface Sample extends CodeContext {
  code: string
  replace(code: string): void
}

/** Lays out the code in fences and examples. */
export const formatCode: Plugin<[(FormatCodeOptions | null)?], Root> =
  function (given) {
    const options = pluginOptions(this, 'formatCode', rules, given)

    return (root, file) => {
      const {printWidth, tabWidth, tags, prettier} = settingsOf(this)
      const samples: Sample[] = []

      function collect(node: AnyNode, room: number): void {
        if (node.type === 'code')
          samples.push(
            ...fenceSample(node as Code, room, options.fenceIndent ?? 0)
          )

        if (node.type === 'blockTag') {
          const tag = node as BlockTag
          room -= displayWidth(tag.spacing?.hang ?? '', tabWidth)

          if (
            tag.value &&
            options.examples !== false &&
            tags.get(tag.tag)?.body === 'example'
          ) {
            samples.push(
              ...exampleSample(tag, isJavaScript(file.path) ? 'js' : 'ts', room)
            )
          }
        }

        if (node.type === 'paragraph') return
        const marker =
          node.type === 'listItem' || node.type === 'blockquote' ? 2 : 0
        for (const child of node.children ?? []) collect(child, room - marker)
      }

      for (const comment of editableComments(root)) {
        if (comment.fixedLines) continue
        collect(
          comment,
          printWidth - displayWidth(`${comment.indent ?? ''} * `, tabWidth)
        )
      }

      let style: object | undefined
      const formatter: CodeFormatter =
        options.formatter ??
        ((code, context) =>
          formatWithPrettier(code, context, {
            ...(style ??= styleOf(codeOf(root))),
            ...prettier,
            ...options.prettier
          }))
      const pending = samples
        .filter(({language}) => options.languages?.includes(language) ?? true)
        .filter(({language}) => options.formatter ?? canFormat(language))
        .map((sample) => format(sample, formatter))
        .filter((result) => result !== undefined)

      return settle(pending, 'formatCode')
    }
  }

function fenceSample(node: Code, room: number, indent: number): Sample[] {
  const language = /^[\w+#-]+/.exec(node.lang ?? '')?.[0].toLowerCase()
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
      isExample: false,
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
  {code, replace, ...context}: Sample,
  formatter: CodeFormatter
): Promise<void> | undefined {
  function use(result: string | null | undefined): void {
    if (typeof result === 'string' && result.trim())
      replace(result.replace(/\r\n?/g, '\n').trimEnd())
  }

  try {
    const result = formatter(code, context)
    if (result instanceof Promise) return result.then(use, () => undefined)
    use(result)
  } catch {
    // Code that does not parse stays as it is.
  }

  return undefined
}
