// The changes that make TypeScript of a file.
import {applyEdits, type Edit} from '../../pipeline/print/edits.js'
import {lastAtMost} from '../../pipeline/text.js'
import type {CodeTree, Range} from './tree.js'

export class Edits {
  #edits: Array<Edit & {rank: number}> = []

  constructor(
    private readonly code: CodeTree,
    private readonly lineEnding: string
  ) {}

  /** Of several insertions at one offset, those of a lower rank come first. */
  insert(at: number, text: string, rank = 0): void {
    this.replace({start: at, end: at}, text, rank)
  }

  replace({start, end}: Range, text: string, rank = 0): void {
    const own = text.replace(/\r\n?|\n/g, this.lineEnding)
    this.#edits.push({start, end, text: own, rank})
  }

  /** Adds a type, whose further lines get the indentation of the line that it is on. */
  annotate(at: number, text: string, rank = 0): void {
    this.insert(at, indented(text, this.code.indentAt(at)), rank)
  }

  /** Takes a comment out, with its lines if it has them to itself. */
  removeComment({start, end}: Range): void {
    const {code} = this
    const {text} = code
    const next = code.skipWhitespace(end)
    const after = text.slice(end, next)
    const lineStart = code.lineStart(start)
    const endsLine = next === text.length || /[\r\n]/.test(after)
    if (!endsLine) return this.replace({start, end: next}, '')

    if (!code.opensLine(start)) {
      const before = text.slice(lineStart, start).trimEnd()
      return this.replace({start: lineStart + before.length, end}, '')
    }

    // A blank line on both sides would leave two.
    const isSetOff = /(?:^|\{|\n)[ \t]*\r?\n$|^$/.test(
      text.slice(Math.max(0, lineStart - 80), lineStart)
    )
    const rest = isSetOff ? /^[^]*[\r\n]|/ : /^[ \t]*\r?\n?/
    this.replace({start: lineStart, end: end + rest.exec(after)![0].length}, '')
  }

  /** In order. An edit that starts in the range of another follows that one. */
  sorted(): Edit[] {
    let reached = 0

    return this.#edits
      .sort((a, b) => a.start - b.start || a.end - b.end || a.rank - b.rank)
      .map(({start, end, text}) => {
        const edit = {
          start: Math.max(start, reached),
          end: Math.max(end, reached),
          text
        }
        reached = edit.end
        return edit
      })
  }

  get addedText(): string {
    return this.#edits.map(({text}) => text).join('\n')
  }

  apply(): string {
    return applyEdits(this.code.text, this.sorted())
  }
}

/** Indents all lines but the first. */
export const indented = (text: string, indent: string): string =>
  text.replace(/\n(?=[^\r\n])/g, `\n${indent}`)

/** Makes the function that tells where an offset is after some edits. */
export function createShift(edits: readonly Edit[]): (at: number) => number {
  let growth = 0

  const steps = edits.map(({start, end, text}) => {
    const to = start + growth
    growth += text.length - (end - start)
    return {start, end, to, growth}
  })

  return function (at) {
    const step = steps[lastAtMost(steps, at, ({start}) => start)]
    return !step ? at : at < step.end ? step.to : at + step.growth
  }
}
