// The doc comments of code that had none of its own, such as the properties of a typedef.
import {
  escapeCloser,
  printBody,
  writtenName,
  type BlockTag,
  type Root,
  type Section
} from '../pipeline/kit.js'

/** What a section says after its head, as Markdown. */
export const textOf = (root: Root, section: Section): string =>
  (section as BlockTag).value ?? printBody(root, section.children)

export function sectionText(root: Root, section: Section): string {
  const text = textOf(root, section)
  if (section.type === 'description') return text
  const {tag, typeExpression, spacing} = section
  const type = typeExpression === undefined ? '' : `{${typeExpression}}`
  const head = [`@${tag}`, type, writtenName(section)].filter(Boolean).join(' ')
  if (!text) return head
  return head + (spacing?.beforeBody?.includes('\n') ? '\n' : ' ') + text
}

/** A comment with its line ending, or nothing if no part has text. */
export function docOf(...parts: string[]): string {
  const text = escapeCloser(parts.filter(Boolean).join('\n'))
  if (!text) return ''
  if (!text.includes('\n')) return `/** ${text} */\n`
  const lines = text.split('\n').map((line) => ` * ${line}`.trimEnd())
  return `/**\n${lines.join('\n')}\n */\n`
}
