import type {Paragraph} from 'mdast'
import {
  editableComments,
  findTags,
  hasTrait,
  plainText,
  walk,
  type Root,
  type Section,
  type TagTable
} from '../../pipeline/kit.js'

/** The paragraphs of descriptions, and of the tags that describe something. */
export function proseParagraphs(root: Root, table: TagTable): Paragraph[] {
  const paragraphs: Paragraph[] = []

  const collect = (section: Section): void =>
    walk(section, (node) => {
      if (node.type === 'paragraph') paragraphs.push(node)
    })

  for (const comment of editableComments(root)) {
    const [first] = comment.children
    const sections = findTags(comment).filter((tag) =>
      hasTrait(table, tag, 'sentences')
    )
    // Beside code, a lone word is a type or the name of an argument.
    const isLabel = comment.fixedLines && /^\S*$/.test(plainText(comment))
    if (first?.type === 'description' && !isLabel) collect(first)
    sections.forEach(collect)
  }

  return paragraphs
}
