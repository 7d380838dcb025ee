import {
  appendDescription,
  findTags,
  type BodyContent,
  type DocComment
} from '../../../pipeline/kit.js'
import {prefixBody, text} from '../../shared/nodes.js'

/** Adds blocks to the description that JSDoc shows: a tag for it wins over the opening text. */
export function describe(
  comment: DocComment,
  blocks: BodyContent[],
  label?: string
): void {
  if (label) prefixBody(blocks, {type: 'strong', children: [text(label)]})
  const tag = findTags(
    comment,
    'description',
    'classdesc',
    'file',
    'fileoverview',
    'overview'
  ).at(-1)
  if (tag && !tag.value) tag.children.push(...blocks)
  else appendDescription(comment, blocks)
}
