import {
  dedent,
  parseBody,
  printBody,
  walk,
  type BlockTag,
  type Root
} from '../../pipeline/kit.js'
import {convertInline} from './html/inline.js'
import {fence, hasNode} from './nodes.js'

/** The words beside an `@example` whose code is below them. */
export const titleOf = ({value = '', spacing}: BlockTag): string | undefined =>
  spacing?.beforeBody?.includes('\n')
    ? undefined
    : /^\p{L}[^\n=;(){}[\]<]*(?=\n\s*\S)/u.exec(value)?.[0]

/** The title of an example that has no fence, and its code. */
export function splitExample(tag: BlockTag): {title: string; code: string} {
  const {value = ''} = tag
  const caption = /^<caption>([^]*?)<\/caption>[ \t]*/.exec(value)
  if (caption)
    return {
      title: caption[1]!.trim(),
      code: dedent(value.slice(caption[0].length))
    }
  const title = titleOf(tag) ?? ''
  return {title, code: dedent(value.slice(title.length))}
}

/** Puts the code of an example in a fence, below its title if it has one. */
export function fenceExample(tag: BlockTag, language: string): void {
  if (!tag.value) return
  const {title, code} = splitExample(tag)
  const isProse = /^[\p{L}\p{N} ,'\n-]+[.:]$/u.test(code)
  const blocks = isProse
    ? parseBody(code)
    : [fence(code, code.startsWith('<') ? 'html' : language)]
  tag.children = [
    ...parseBody(title.replace(/\s+/g, ' ')),
    ...(code ? blocks : [])
  ]
  walk(tag, convertInline)
  tag.value = undefined
  tag.spacing = {...tag.spacing, beforeBody: title ? ' ' : '\n', hang: ''}
  // No plugin has tidied the head of `@example<caption>`, which is readable now.
  if (tag.unreadable) tag.spacing.indent = undefined
}

/**
 * Also fences an example whose own fence is none to Markdown. Once that fence is
 * escaped, the next run would read the example as bare code.
 */
export function fenceForGood(
  root: Root,
  tag: BlockTag,
  language: string
): void {
  if (tag.children.length > 0 && tag.position && !hasNode(tag, 'code'))
    tag.value = printBody(root, tag.children)
  fenceExample(tag, language)
}
