import {startsBlock} from '../../syntax/block-openers.js'
import {trimEnd, trimStart} from '../text.js'
import type {Row} from './prose.js'
import {isWideScript, type Word} from './words.js'

export const emptyRow: Row = {text: '', mask: '', continues: false}

export function rowOf(indent: string, words: readonly Word[]): Row {
  let text = indent + words[0]!.text
  let mask = indent + words[0]!.mask

  for (let index = 1; index < words.length; index++) {
    const word = words[index]!
    text += word.gap + word.text
    mask += word.gap + word.mask
  }

  return {text, mask, continues: false}
}

const endsInHardBreak = ({text}: Row): boolean =>
  /(?: {2}|\\|<br ?\/?>[ \t]*)$/i.test(text.slice(-12))

/** Spaces at the end make a hard break, or keep a backslash from being one. */
export function withTailOf(old: Row, rows: Row[]): Row[] {
  if (endsInHardBreak(old) || old.text.endsWith('\\ ')) {
    const tail = old.text.slice(trimEnd(old.text).length)
    rows.at(-1)!.text += tail
    rows.at(-1)!.mask += tail
  }

  return rows
}

/** Whether joining two rows would change what a reader or a compiler sees. */
export function mustStayApart(above: Row, row: Row): boolean {
  const before = trimEnd(above.text)
  const after = trimStart(row.text)

  return (
    endsInHardBreak(above) ||
    startsBlock(after) ||
    (after[0] === '{' && /@\w+$/.test(before.slice(-40))) ||
    // Between two Chinese or Japanese characters a space shows, but a line
    // break does not.
    (isWideScript(before.slice(-1)) && isWideScript(after.slice(0, 1)))
  )
}
