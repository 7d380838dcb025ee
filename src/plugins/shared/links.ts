import {linkOf, type InlineTag, type Link} from '../../pipeline/kit.js'

export const isAddress = (target: string): boolean =>
  /^[a-z][a-z\d]*:\/\/./i.test(target)

/** A link that readers follow. `{@inheritDoc}` only names a source of text. */
export const readLink = (node: InlineTag): Link | undefined =>
  node.tag.toLowerCase() === 'inheritdoc' ? undefined : linkOf(node)
