import type {Code} from 'mdast'
import type {Plugin} from 'unified'
import type {Point} from 'unist'
import {editableComments, walk, type Root} from '../../../pipeline/kit.js'
import {pointAt, warn} from '../../shared/findings.js'
import {sourceOf} from '../../shared/nodes.js'
import {faultOf, javaScript, languageOf, typeScript} from './faults.js'

/** Where an offset in the code of a fence is in the file. */
function placeOf(root: Root, node: Code, at: number): Point | undefined {
  const {value, position} = node
  if (!position) return undefined
  const before = value.slice(0, at).split('\n')
  const line = value.split('\n')[before.length - 1]!
  const rows = sourceOf(root, node).split(/(?<=\n|\r(?!\n))/)
  const row = rows[before.length] ?? ''
  const gutter = Math.max(0, row.trimEnd().length - line.trimEnd().length)
  const offset =
    rows.slice(0, before.length).join('').length +
    gutter +
    before.at(-1)!.length
  const {start} = position
  return pointAt(root.source.text, start, start.offset! + offset)
}

/** Warns of a fenced sample of JavaScript, TypeScript or JSON that does not parse. */
export const checkSamples: Plugin<[], Root> = function () {
  return (root, file) => {
    for (const comment of editableComments(root)) {
      walk(comment, (node) => {
        if (node.type !== 'code') return
        const label = /^[\w+#-]*/.exec(node.lang ?? '')![0].toLowerCase()
        const language = languageOf(label)
        const code = node.value.trimEnd()
        const fault = language && faultOf(code, language)
        if (!fault) return
        const isTyped = language === javaScript && !faultOf(code, typeScript)
        const cause = isTyped
          ? 'it is TypeScript, so label it `ts`'
          : fault.message.replace(/\s+/g, ' ')

        warn(
          file,
          'broken-sample',
          placeOf(root, node, Math.min(fault.offset, code.length)),
          `This sample does not parse as ${language.name}: ${cause}`
        )
      })
    }
  }
}
