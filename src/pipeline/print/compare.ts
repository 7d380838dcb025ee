import type {Text} from 'mdast'
import {collapseSpace} from '../text.js'
import type {AnyNode, BlockTag, TagSpacing} from '../tree.js'

type Fields = Record<string, unknown>

/** Keys that are compared on their own, or that say nothing about the text. */
const isSkipped = (key: string): boolean =>
  key === 'children' || key === 'position' || key === 'data'

function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || (a ?? b ?? null) === null) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  return sameKeys(a as Fields, b as Fields)
}

function sameKeys(a: Fields, b: Fields): boolean {
  for (const key in a)
    if (!isSkipped(key) && !sameValue(a[key], b[key])) return false
  for (const key in b)
    if (!isSkipped(key) && !(key in a) && !sameValue(undefined, b[key]))
      return false
  return true
}

const sameHead = (a: BlockTag, b: BlockTag): boolean =>
  a.tag === b.tag &&
  a.typeExpression === b.typeExpression &&
  a.name === b.name &&
  a.default === b.default &&
  a.value === b.value &&
  !a.optional === !b.optional &&
  !a.hyphen === !b.hyphen

const sameSpacing = (a: TagSpacing = {}, b: TagSpacing = {}): boolean =>
  a.linesBefore === b.linesBefore &&
  a.indent === b.indent &&
  (a.beforeType ?? ' ') === (b.beforeType ?? ' ') &&
  a.beforeName === b.beforeName &&
  a.equals === b.equals &&
  a.beforeHyphen === b.beforeHyphen &&
  (a.beforeBody ?? ' ') === (b.beforeBody ?? ' ') &&
  // A body that was on one line had no hang, so setting one changes nothing.
  (a.hang === b.hang || (b.hang === undefined && !b.aligned)) &&
  a.aligned === b.aligned &&
  a.typeLast === b.typeLast

/** The commonest nodes are compared field by field, which is much faster. */
function sameContent(a: AnyNode, b: AnyNode): boolean {
  if (a.type !== b.type) return false
  if (a.type === 'text' || a.type === 'inlineCode')
    return (a as Text).value === (b as Text).value
  if (a.type === 'blockTag') return sameHead(a as BlockTag, b as BlockTag)
  return (
    a.type === 'paragraph' ||
    a.type === 'description' ||
    sameKeys(a as unknown as Fields, b as unknown as Fields)
  )
}

const asksForSpelling = ({data}: AnyNode): boolean =>
  data !== undefined &&
  (data.marker ?? data.escape ?? data.inset ?? data.blankLines) !== undefined

/** Whether a node, its children aside, is as it was read. */
export const sameFields = (node: AnyNode, original: AnyNode): boolean =>
  !asksForSpelling(node) &&
  sameContent(node, original) &&
  (node.type !== 'blockTag' ||
    sameSpacing((node as BlockTag).spacing, (original as BlockTag).spacing))

/** Whether two nodes mean the same, however they are spelled or wrapped. */
export const sameMeaning = (a: AnyNode, b: AnyNode): boolean =>
  isAlike(a, b) || meaningOf([a]) === meaningOf([b])

/** Most nodes that mean the same differ at most in where their lines break. */
function isAlike(a: AnyNode, b: AnyNode): boolean {
  const ours = a.children ?? none
  const theirs = b.children ?? none
  if (ours.length !== theirs.length) return false

  if (a.type === 'text' && b.type === 'text') {
    const one = (a as Text).value
    const other = (b as Text).value
    return (
      one === other || one.replaceAll('\n', ' ') === other.replaceAll('\n', ' ')
    )
  }

  for (let index = 0; index < ours.length; index++)
    if (!isAlike(ours[index]!, theirs[index]!)) return false
  return sameContent(a, b)
}

const none: AnyNode[] = []

/** Whether a node is as it was read. One that lost its position is not. */
export const sameNode = (node: AnyNode, original: AnyNode): boolean =>
  node === original ||
  (node.position?.start.offset === original.position?.start.offset &&
    sameFields(node, original) &&
    sameNodes(node.children ?? none, original.children ?? none))

export function sameNodes(nodes: AnyNode[], originals: AnyNode[]): boolean {
  if (nodes.length !== originals.length) return false
  for (let index = 0; index < nodes.length; index++)
    if (!sameNode(nodes[index]!, originals[index]!)) return false
  return true
}

/** Fields that only say how a node is written. */
const spellingKeys = new Set([
  'type',
  'spacing',
  'spread',
  'label',
  'unreadable'
])

function fieldMeaning(node: AnyNode, key: string, value: unknown): string {
  if (key === 'start') return value === 1 ? '' : String(value ?? '')
  if (!value) return ''
  if (key === 'align') return String(value).replace(/,+$/, '')
  if (typeof value !== 'string') return JSON.stringify(value)

  if (node.type === 'inlineCode')
    return value
      .split(/\r\n?|\n/)
      .map((line) => line.trim())
      .filter(Boolean)
      .join(' ')

  return node.type === 'code'
    ? value.replace(/(?<![ \t])[ \t]+$/gm, '').trimEnd()
    : collapseSpace(value).trim()
}

/** What nodes mean, as text that is equal however they are spelled or wrapped. */
export function meaningOf(nodes: readonly AnyNode[]): string {
  let meaning = ''

  for (const node of nodes) {
    const fields = node as unknown as Fields

    if (node.type === 'text') {
      meaning += fields.value as string
      continue
    }

    const inner = node.children ? meaningOf(node.children) : ''
    const isWrapper = node.type === 'paragraph' || node.type === 'description'
    if (isWrapper && inner === '') continue
    const own: string[] = []

    for (const key in fields) {
      if (isSkipped(key) || spellingKeys.has(key)) continue
      const value = fieldMeaning(node, key, fields[key])
      // Runs of spaces are collapsed below, so those in code are escaped first.
      if (value)
        own.push(`${key}=${JSON.stringify(value).replaceAll('  ', '\\s')}`)
    }

    if (node.type === 'break') meaning += ' \0break '
    else meaning += `\0${node.type}(${own.sort().join()})${inner}\0`
  }

  return collapseSpace(meaning).trim()
}
