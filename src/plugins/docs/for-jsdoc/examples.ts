// JSDoc prints an `@example` as code, below an optional `<caption>` of HTML.
import {
  createTag,
  findTags,
  printBody,
  type BlockTag,
  type BodyContent,
  type DocComment,
  type Root
} from '../../../pipeline/kit.js'
import {describe} from './description.js'
import {blocksToHtml, contentToHtml, type Definitions} from './html.js'
import {definitionsOf} from './prose.js'

interface Sample {
  caption: BodyContent[]
  code: string
}

/** A sample for each fence, with the prose above it, and the prose after the last. */
function split(blocks: BodyContent[]): [Sample[], BodyContent[]] {
  const samples: Sample[] = []
  let caption: BodyContent[] = []

  for (const block of blocks) {
    if (block.type === 'code') {
      samples.push({caption, code: block.value})
      caption = []
    } else {
      caption.push(block)
    }
  }

  return [samples, caption]
}

function captionOf(blocks: BodyContent[], definitions: Definitions): string {
  const html = blocks
    .map((block) =>
      block.type === 'paragraph'
        ? contentToHtml(block, definitions)
        : blocksToHtml([block], definitions)
    )
    .join('<br>\n')
    .replace(/<\/?caption>/gi, '')
  return html && `<caption>${html}</caption>\n`
}

/** JSDoc would start a tag at a decorator, and an example has no way to escape it. */
const cannotBeExample = (code: string): boolean =>
  !code.trim() || /^\s*(?:@|```|~~~)|\\@/m.test(code)

function unfence(
  root: Root,
  comment: DocComment,
  tag: BlockTag,
  definitions: Definitions
): BlockTag[] {
  const [samples, after] = split(tag.children)

  if (samples.length === 0 || samples.some(({code}) => cannotBeExample(code))) {
    describe(comment, tag.children, 'Example:')
    return []
  }

  if (after.length > 0)
    samples.at(-1)!.code +=
      `\n\n${printBody(root, after).replace(/^(?=.)/gm, '// ')}`

  return samples.map(({caption, code}) => {
    const head = captionOf(caption, definitions)
    return createTag('example', {
      value: head + code,
      spacing: {beforeBody: head ? ' ' : '\n', hang: ''}
    })
  })
}

/** Takes examples out of their fences. One with no fence is as JSDoc wants it. */
export function unfenceExamples(root: Root, comment: DocComment): void {
  if (comment.fixedLines) return

  for (const tag of findTags(comment, 'example')) {
    if (tag.children.length === 0) continue
    const tags = unfence(root, comment, tag, definitionsOf(comment))
    comment.children.splice(comment.children.indexOf(tag), 1, ...tags)
  }
}
