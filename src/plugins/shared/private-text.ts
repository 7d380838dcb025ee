// Finds private text where TSDoc and TypeScript do, which is in more places
// than those where our parser starts a tag.
import {
  preferredSpelling,
  removeTags,
  type AnyNode,
  type BlockTag,
  type DocComment,
  type TagTable
} from '../../pipeline/kit.js'
import {fenceMark} from '../../syntax/fences.js'
import {valueOf} from './nodes.js'

/** A tag anywhere and in any case, but not escaped, and not in `me@internal.org`. */
export const markerOf = (tag: string): RegExp =>
  new RegExp(`(?<![\\\\\\p{L}\\p{N}])@${tag}(?![\\p{L}\\p{N}/-])`, 'iu')

export const privateMarker = markerOf('privateRemarks')
export const internalMarker = markerOf('internal')

/** The index of a marker outside code spans, or -1. */
const indexIn = (text: string, marker: RegExp): number =>
  text.replace(/`[^`\n]*`/g, (code) => ' '.repeat(code.length)).search(marker)

/** Whether a node's own text, without that of its children, has a live marker. */
function hasOwn(node: AnyNode, marker: RegExp, source: string): boolean {
  const {start, end} = node.position ?? {}
  const written = start && source.slice(start.offset, end!.offset)
  if (node.type === 'inlineCode' && !written?.includes('\n')) return false
  if (node.type === 'code' && (!written || written.search(fenceMark) === 0))
    return false
  // Only the source tells `\@internal` from `@internal`.
  if (node.type === 'text')
    return written
      ? marker.test(written)
      : !node.data?.escape?.includes('@') && marker.test(valueOf(node))
  const {name, value, title, alt, url} = node as AnyNode &
    Record<string, unknown>
  return indexIn([name, value, title, alt, url].join('\n'), marker) !== -1
}

const isTag = (node: AnyNode, marker: RegExp, table: TagTable): boolean =>
  node.type === 'blockTag' &&
  marker.test(`@${preferredSpelling(table, (node as BlockTag).tag)}`)

/** Whether a comment has a tag, be it in the middle of a sentence. */
export const hasMarker = (
  node: AnyNode,
  marker: RegExp,
  table: TagTable,
  source = ''
): boolean =>
  isTag(node, marker, table) ||
  hasOwn(node, marker, source) ||
  Boolean(node.children?.some((one) => hasMarker(one, marker, table, source)))

/** Cuts a node off at the marker, and says whether it had one. */
function cutAtMarker(node: AnyNode, source: string): boolean {
  if (hasOwn(node, privateMarker, source)) {
    const own = node as AnyNode & Record<string, unknown>
    const value = valueOf(node)
    const at = value.search(privateMarker)
    if (node.children) node.children = []
    if ('value' in own) own.value = value.slice(0, Math.max(at, 0)).trimEnd()
    if (node.type !== 'blockTag') return true
    own.value ||= undefined
    if (privateMarker.test(String(own.name))) own.name = undefined
    return true
  }

  const children = node.children ?? []
  const index = children.findIndex((child) => cutAtMarker(child, source))
  if (index === -1) return false
  children.length = index + (isBlank(children[index]!) ? 0 : 1)
  const last = children.at(-1)
  if (last?.type === 'text')
    Object.assign(last, {value: valueOf(last).trimEnd()})
  return true
}

const isBlank = (node: AnyNode): boolean =>
  !valueOf(node) && !node.children?.length

/**
 * Removes `@privateRemarks` with all its text, and says whether there was any.
 *
 * @param source - The text that the positions of the nodes are in.
 */
export function removePrivateRemarks(
  comment: DocComment,
  table: TagTable,
  source = ''
): boolean {
  const removed = new Set<AnyNode>()
  let isOpen = false
  let found = false

  for (const section of comment.children) {
    const tag = section.type === 'blockTag' ? section : undefined

    if (isTag(section, privateMarker, table)) {
      removed.add(section)
      isOpen = true
    } else if (isOpen && tag && table.get(tag.tag)?.tsdoc === 'modifier') {
      // To TSDoc, the text after `@beta` goes on with the section before it.
      Object.assign(tag, {children: [], value: undefined, hyphen: undefined})
    } else if (isOpen && tag && /[/.,]/.test(tag.tag + gluedTo(tag))) {
      // `@scope/package is slow` only happens to start a line.
      removed.add(section)
    } else {
      isOpen = cutAtMarker(section, source)
      if (isOpen && !tag && isBlank(section)) removed.add(section)
    }

    found ||= isOpen
  }

  removeTags(comment, (tag) => removed.has(tag))
  comment.children = comment.children.filter((node) => !removed.has(node))
  return found
}

/** The character that touches the name of a tag. */
const gluedTo = ({value = '', spacing}: BlockTag): string =>
  spacing?.beforeBody === '' ? value.charAt(0) : ''
