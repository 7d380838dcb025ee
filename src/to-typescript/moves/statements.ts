// Where the statements go that a comment turns into.
import type {DocComment} from '../../pipeline/kit.js'
import {indented} from '../code/edits.js'
import type {Node} from '../code/tree.js'
import {rangeOf, type Conversion} from '../conversion.js'
import {docOf, sectionText} from '../docs.js'

export function isModule({view}: Conversion): boolean {
  const format = view.index.summaryOf(view.path)?.format
  return format === 'esm' || format === 'commonjs'
}

export interface Place {
  isTopLevel: boolean
  /** A statement can stand right where the comment does. */
  isAtComment: boolean
  /** Adds statements before the comment, or before the statement that holds it. */
  insert(statements: string[]): void
}

const holdsStatements = ({type}: Node): boolean =>
  type === 'BlockStatement' || type === 'StaticBlock'

/** Statements of several lines get a blank line between them. */
function joined(statements: string[], isTight: boolean): string {
  const areShort = statements.every((statement) => !statement.includes('\n'))
  return statements.join(isTight || areShort ? '\n' : '\n\n')
}

/** @param isOverload - It has to stay with its function, which may be a method. */
export function place(
  {code, edits}: Conversion,
  comment: DocComment,
  isOverload = false
): Place {
  const start = comment.insertAt ?? rangeOf(comment).start
  const around = code.around(start).filter((node) => node.start < start)
  const depth = around.findIndex(holdsStatements)
  const holder = depth === -1 ? around.at(-1) : around[depth - 1]
  // Before `'use strict'`, a statement would make that an ordinary string.
  const siblings = (around[depth]?.body ?? code.statements) as Node[]
  const directive = siblings.findLast((node) => node.directive)
  const isEarly = directive !== undefined && start < directive.start
  const isAtComment = isOverload || (!holder && !isEarly)

  function insert(statements: string[]): void {
    const at = isAtComment || isEarly ? start : code.startWithComments(holder!)
    const text = joined(statements, isOverload)
    const indent = code.indentAt(at)
    const gap = isOverload ? '\n' : '\n\n'
    if (isEarly && !isOverload)
      edits.insert(directive.end, indented(gap + text, indent))
    else if (code.opensLine(at))
      edits.insert(
        code.lineStart(at),
        indent + indented(text, indent) + gap,
        -2
      )
    else edits.insert(at, `${indented(text, indent)}\n${indent}`, -2)
  }

  return {isTopLevel: depth === -1, isAtComment, insert}
}

/** Makes statements the code that a comment documents. */
export function placeBelow(
  conversion: Conversion,
  comment: DocComment,
  statements: string[],
  isOverload = false
): void {
  const {code, edits, root, settled, style} = conversion
  const {isAtComment, insert} = place(conversion, comment, isOverload)

  if (!isAtComment || !comment.position) {
    const [first, ...others] = statements
    const doc = docOf(...comment.children.map((one) => sectionText(root, one)))
    comment.children = []
    return insert([doc + first!, ...others])
  }

  const range = rangeOf(comment)
  const after = code.text.slice(range.end, code.skipWhitespace(range.end))
  const ending = /[\r\n]/.test(after) || style.semicolon ? '' : ';'
  const text = joined(statements, isOverload) + ending
  const indent = code.indentAt(range.start)

  if (comment.children.length > 0)
    return edits.insert(range.end, indented(`\n${text}`, indent))
  edits.replace(range, indented(text, indent))
  settled.add(comment)
}
