// Builds the nodes of the result and the messages. A string only ever becomes a text node.
import {diffLines, diffWordsWithSpace, type Change} from 'diff'
import type {VFile} from 'vfile'

function element(name: string, ...children: Array<Node | string>): HTMLElement {
  const node = document.createElement(name)
  node.append(...children)
  return node
}

/** Comparing two long texts that differ throughout would freeze the page. */
const limits = {timeout: 200}

type Piece = Pick<Change, 'value'> & Partial<Change>

/** One element for each line, with a `mark` around the pieces that changed. */
function toLines(name: string, pieces: Piece[]): HTMLElement[] {
  const lines: HTMLElement[] = []
  let line: HTMLElement | undefined

  for (const {value, added, removed} of pieces) {
    for (const text of value.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      if (!line) lines.push((line = element(name)))
      line.append(added || removed ? element('mark', text) : text)
      if (text.endsWith('\n')) line = undefined
    }
  }

  return lines
}

function showReplacement(before: string, after: string): HTMLElement[] {
  const words = before && after && diffWordsWithSpace(before, after, limits)

  return [
    ...toLines(
      'del',
      words ? words.filter(({added}) => !added) : [{value: before}]
    ),
    ...toLines(
      'ins',
      words ? words.filter(({removed}) => !removed) : [{value: after}]
    )
  ]
}

export const showText = (value: string): HTMLElement[] =>
  toLines('span', [{value}])

export function showChanges(before: string, after: string): HTMLElement[] {
  const changes = diffLines(before, after, limits)
  if (!changes) return showReplacement(before, after)

  return changes.flatMap(({value, added, removed}, index) => {
    const [previous, next] = [changes[index - 1], changes[index + 1]]
    if (removed) return showReplacement(value, next?.added ? next.value : '')
    if (added) return previous?.removed ? [] : showReplacement('', value)
    return showText(value)
  })
}

export function showMessage(message: VFile['messages'][number]): HTMLElement {
  const {fatal, line, column, reason, ruleId} = message
  const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
  const item = element(
    'li',
    element('b', line ? `${line}:${column} ${severity}` : severity),
    ` ${reason} `,
    element('small', ruleId ?? '')
  )
  item.className = severity
  return item
}
