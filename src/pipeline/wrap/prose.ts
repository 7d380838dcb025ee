/** Printed Markdown, and which parts of it must stay on one line. */
export interface Prose {
  text: string
  /**
   * A copy of `text` in which each character of an unbreakable part, such as a
   * code span, is replaced by `held` or `heldBreak`.
   */
  mask: string
}

export const held = '\0'
const heldBreak = '\x01'

export const loose = (text: string): Prose => ({
  text,
  mask: text.includes(heldBreak) ? text.replaceAll(heldBreak, held) : text
})

export const whole = (text: string): Prose => ({
  text,
  mask: text.includes('\n')
    ? text
        .split('\n')
        .map((line) => held.repeat(line.length))
        .join(heldBreak)
    : held.repeat(text.length)
})

export function concat(parts: readonly Prose[]): Prose {
  let text = ''
  let mask = ''

  for (const part of parts) {
    text += part.text
    mask += part.mask
  }

  return {text, mask}
}

export const slice = (
  {text, mask}: Prose,
  start: number,
  end?: number
): Prose => ({
  text: text.slice(start, end),
  mask: mask.slice(start, end)
})

/** One line of prose. */
export interface Row extends Prose {
  /**
   * The line starts inside a code span or a link that began on the line above.
   */
  continues: boolean
}

export function rowsOf(prose: Prose): Row[] {
  let start = 0

  return prose.text.split('\n').map((text) => {
    const mask = prose.mask.slice(start, start + text.length)
    const row = {
      text,
      mask,
      continues: start > 0 && prose.mask[start - 1] === heldBreak
    }
    start += text.length + 1
    return row
  })
}

/** Takes up to `count` spaces or tabs off the start of each line. */
export function outdent(prose: Prose, count: number): Prose {
  const parts: Prose[] = []
  let from = 0

  for (const {index, 0: spaces} of prose.text.matchAll(
    new RegExp(`^[ \\t]{1,${count}}`, 'gm')
  )) {
    parts.push(slice(prose, from, index))
    from = index + spaces.length
  }

  return concat([...parts, slice(prose, from)])
}
