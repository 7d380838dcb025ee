import type {BodyContent, Section} from '../../pipeline/kit.js'

/** Replaces a body. If it now opens with a paragraph, one space precedes it, unless a line break did. */
export function setBody(section: Section, children: BodyContent[]): void {
  const opensWithText = (blocks: BodyContent[]): boolean =>
    blocks[0]?.type === 'paragraph'
  const spacing = section.type === 'blockTag' ? section.spacing : undefined
  if (
    spacing &&
    opensWithText(children) &&
    !opensWithText(section.children) &&
    !spacing.beforeBody?.includes('\n')
  )
    spacing.beforeBody = ' '
  section.children = children
}
