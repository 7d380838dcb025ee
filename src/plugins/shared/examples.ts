import {dedent, parseBody, walk, type BlockTag} from '../../pipeline/kit.js'
import {convertInline} from './html/inline.js'
import {fence} from './nodes.js'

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
