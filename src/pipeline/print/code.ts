import type {Code} from 'mdast'
import {fenceAtStart} from '../../syntax/fences.js'
import {indentOf} from '../text.js'
import {copyBlock, type Origin} from './origins.js'

/** Prints code that a plugin made or changed, between its old fences if it can. */
export function printCode(node: Code, origin: Origin | undefined): string[] {
  const old = origin ? copyBlock(origin) : []
  const was = origin?.node as Code | undefined
  const oldFence = fenceAtStart(old[0] ?? '')
  const wasIndented = was && (!oldFence || /^(?: {4}|\t)/.test(old[0]!))
  const marker =
    node.data?.marker ??
    (wasIndented && !node.lang ? ' ' : (oldFence?.[0] ?? '`'))
  const lines = /[^ \t\n]/.test(node.value) ? node.value.split(/\r\n?|\n/) : []
  const inset = !node.data?.marker && old[0]?.[0] === '\t' ? '\t' : '    '
  if (marker === ' ') return lines.map((line) => line && inset + line)

  let length =
    oldFence?.[0] === marker && !node.data?.marker ? oldFence.length : 3

  for (const line of lines) {
    const inner = fenceAtStart(line)
    if (inner?.[0] === marker) length = Math.max(length, inner.length + 1)
  }

  const fence = marker.repeat(length)
  const keepsFence = !node.data?.marker && !wasIndented && fence === oldFence
  const indent = keepsFence ? indentOf(old[0]!) : ''
  const isSameInfo =
    !wasIndented && node.lang === was?.lang && node.meta === was?.meta
  const oldInfo = isSameInfo
    ? old[0]?.trimStart().slice(oldFence?.length)
    : undefined
  const info =
    oldInfo ?? [node.lang, node.lang && node.meta].filter(Boolean).join(' ')

  return [
    indent + fence + (keepsFence ? info : info.trim()),
    ...lines.map((line) => line && indent + line),
    indent + fence
  ]
}
