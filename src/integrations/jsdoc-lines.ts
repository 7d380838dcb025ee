interface Edit {
  start: number
  end: number
  text: string
}

const breaksIn = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0

/** Returns a function that finds the line of a source for a line of the edited text. */
export function originalLineIn(
  source: string,
  edits: readonly Edit[]
): (line: number) => number {
  let [offset, line, shift] = [0, 1, 0]

  const spans = edits.map(({start, end, text}) => {
    const first = line + breaksIn(source.slice(offset, start))
    const last = first + breaksIn(source.slice(start, end))
    const from = first + shift
    const to = from + breaksIn(text)
    ;[offset, line, shift] = [end, last, to - last]
    return {first, last, from, to}
  })

  return (edited) => {
    const span = spans.findLast(({from}) => from <= edited)
    if (!span) return edited
    // A line inside a comment counts as its first, which is where JSDoc puts a typedef.
    return edited < span.to || (edited === span.from && span.first < span.last)
      ? span.first
      : span.last + edited - span.to
  }
}
