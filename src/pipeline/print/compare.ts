import {collapseSpace} from '../text.js'
import type {AnyNode} from '../tree.js'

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

/** Whether a node, its children aside, is as it was read. */
export const sameFields = (node: AnyNode, original: AnyNode): boolean =>
  node.data?.marker === undefined &&
  node.data?.escape === undefined &&
  node.data?.inset === undefined &&
  node.data?.blankLines === undefined &&
  sameKeys(node as unknown as Fields, original as unknown as Fields)

/** Whether a node is as it was read. One that lost its position is not. */
export const sameNode = (node: AnyNode, original: AnyNode): boolean =>
  node.position?.start.offset === original.position?.start.offset &&
  sameFields(node, original) &&
  sameNodes(node.children ?? [], original.children ?? [])

export const sameNodes = (nodes: AnyNode[], originals: AnyNode[]): boolean =>
  nodes.length === originals.length &&
  nodes.every((node, index) => sameNode(node, originals[index]!))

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
      // JSON, so that the spaces of code outlive the collapsing below.
      if (value)
        own.push(`${key}=${JSON.stringify(value).replaceAll('  ', '\\s')}`)
    }

    if (node.type === 'break') meaning += ' \0break '
    else meaning += `\0${node.type}(${own.sort().join()})${inner}\0`
  }

  return collapseSpace(meaning).trim()
}
