import type {PhrasingContent, Strong} from 'mdast'
import {findTags, replaceNodes, type InlineTag} from '../../../pipeline/kit.js'
import {inlineCode, text, valueOf} from '../../shared/nodes.js'
import {isExample} from '../../shared/tags.js'
import type {Context} from './context.js'
import {inlineTags} from './known-tags.js'

export const label = (value: string): Strong => ({
  type: 'strong',
  children: [text(value)]
})

const word = /(?<=^|\s)(@[a-z][a-z\d-]*)(?=\s|$)/i

/** In `Ask @maria`, TypeDoc would take the name for a tag and cut it from the sentence. */
export function escapeStrayTags({comment, known}: Context): void {
  const isStray = (part: string, at: number): boolean =>
    at % 2 === 1 && !known.has(part.slice(1)) && !part.startsWith('@ts-')

  replaceNodes(comment, (node): PhrasingContent[] | undefined => {
    if (node.type === 'inlineTag') return convertInlineTag(node, known)
    const parts = node.type === 'text' ? valueOf(node).split(word) : []
    if (!parts.some(isStray)) return undefined

    return parts.flatMap((part, at) =>
      isStray(part, at)
        ? {...text(part), data: {escape: '@'}}
        : part
          ? text(part)
          : []
    )
  })
}

/** `{@tutorial setup}` leads nowhere in TypeDoc, so its text is shown as code. */
function convertInlineTag(
  {tag, value}: InlineTag,
  known: ReadonlySet<string>
): PhrasingContent[] | undefined {
  if (inlineTags.has(tag) || known.has(tag) || /^inheritdoc$/i.test(tag))
    return undefined
  return [inlineCode(value.trim() || `@${tag}`)]
}

/** TypeDoc shows the words beside `@example` without Markdown, so a title with code or a link goes below. */
export function lowerExampleTitles({comment, table}: Context): void {
  for (const tag of findTags(comment)) {
    const [title] = tag.children
    if (!isExample(table, tag) || title?.type !== 'paragraph') continue
    if (title.children.some(({type}) => type !== 'text'))
      tag.spacing = {...tag.spacing, beforeBody: '\n', hang: ''}
  }
}
