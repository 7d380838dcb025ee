import type {Paragraph} from 'mdast'
import {
  editableComments,
  findTags,
  type AnyNode,
  type Root,
  type Section
} from '../../pipeline/kit.js'
import {plainText} from './nodes.js'

/** After these a sentence follows. After others, it may be a name or a value. */
const takesSentences =
  /^(?:param|property|returns|yields|throws|template|typeParam|typedef|callback|deprecated|description|remarks|privateRemarks|summary|file|fileoverview|todo|since|extends|this)$/

/** The paragraphs of descriptions, and of the tags that describe something. */
export function proseParagraphs(root: Root): Paragraph[] {
  const paragraphs: Paragraph[] = []

  function collect(node: AnyNode): void {
    if (node.type === 'paragraph') paragraphs.push(node as Paragraph)
    else node.children?.forEach(collect)
  }

  for (const comment of editableComments(root)) {
    const [first] = comment.children
    const sections: Section[] = findTags(comment).filter(({tag}) =>
      takesSentences.test(tag)
    )
    // Beside code, a lone word is a type or the name of an argument.
    const isLabel = comment.fixedLines && /^\S*$/.test(plainText(comment))
    if (first?.type === 'description' && !isLabel) collect(first)
    sections.forEach(collect)
  }

  return paragraphs
}
