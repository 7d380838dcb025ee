/** The fields of a statement that are read here, in Babel's tree or oxc's. */
interface Statement {
  type: string
  start: number
  end: number
  label?: {name: string}
  body?: Statement | Statement[]
  expression?: {type: string; value?: unknown} | undefined
  /** oxc lists `'use strict'` as a statement, and Babel does not. */
  directive?: string | null | undefined
}

export interface Program {
  body: Statement[]
}

/** `name: value` and `https://…` parse as labels. Real ones are on loops. */
function isFalseLabel({type, label, body}: Statement): boolean {
  if (type === 'BlockStatement') return (body as Statement[]).some(isFalseLabel)
  return (
    type === 'LabeledStatement' &&
    label!.name !== '$' &&
    !/^(?:For|While|DoWhile)/.test((body as Statement).type)
  )
}

const doesNothing = ({expression}: Statement): boolean =>
  expression !== undefined &&
  /Literal$|^(?:Identifier|(?:Member|Sequence|Array|Unary|Binary|Logical|TSAs|TSNonNull)Expression)$/.test(
    expression.type
  )

/** A value on a line of its own, with no semicolon or comment, shows a result. */
const isResult = (statement: Statement, text: string): boolean =>
  typeof statement.expression?.value === 'string' ||
  (doesNothing(statement) &&
    !/^(?:Unary|Logical)/.test(statement.expression!.type) &&
    /^[^;][ \t]*(?:\n|$)/.test(text.slice(statement.end - 1)))

/** A Markdown fence parses as three templates in a row. */
const isFence = ({end}: Statement, text: string): boolean =>
  /```;?$/.test(text.slice(0, end).slice(-4))

/** Whether a statement is really prose or data: a word parses as a value, and `key=value&more` as an assignment. */
function isText(statement: Statement, text: string): boolean {
  const source = text.slice(statement.start, statement.end)
  return statement.expression?.type === 'AssignmentExpression'
    ? /^[^\s=]+=[^\s(]+$/.test(source)
    : doesNothing(statement)
}

/** A comment, a list over lines, or a semicolon that is not that of `&amp;`. */
const showsCode = /\/\/|(?<!&#?\w+);|^\[.*\n/

/** Without a semicolon, `a()` and an unindented `[1, 2]` below it parse as one statement. */
function swallowsNextLine(
  {start, end, expression}: Statement,
  text: string
): boolean {
  if (expression?.type.startsWith('JSX')) return false
  const code = text
    .slice(start, end)
    .replace(/`[^`]*`|\/\*[^]*?\*\/|[ \t]\/\/.*/g, (part) =>
      part[0] === '`' ? '``' : ''
    )
  return /[\w)\]'"`][ \t]*\n+(?:[[(`<+*-]|\/(?![/*]))/.test(code)
}

/**
 * Whether a sample parses as something that its author did not mean, which
 * formatting would make plain to see: an object as a block, a result under a
 * call as an index, or words as statements.
 */
export function isMisread(
  program: Program,
  text: string,
  isExample: boolean
): boolean {
  const body = program.body
    .filter(({directive}) => !directive)
    // In oxc's tree a function has `expression: false`.
    .map((node) => ({...node, expression: node.expression || undefined}))
  return (
    body.some(isFalseLabel) ||
    body.some((statement) => isFence(statement, text)) ||
    (body.length === 1 && body[0]!.type === 'BlockStatement') ||
    (body.length > 1 && body.some((statement) => isResult(statement, text))) ||
    body.some((statement) => swallowsNextLine(statement, text)) ||
    (isExample &&
      body.every((statement) => isText(statement, text)) &&
      !showsCode.test(text))
  )
}

/** A lone element is shown as markup, and a semicolon would look like text. */
export const isLoneJsx = ({body}: Program, text: string): boolean =>
  body.length === 1 &&
  Boolean(body[0]!.expression?.type.startsWith('JSX')) &&
  text[body[0]!.end - 1] !== ';'

export const hasJsx = (node: unknown): boolean =>
  typeof node === 'object' &&
  node !== null &&
  (String((node as Statement).type).startsWith('JSX') ||
    Object.values(node).some(hasJsx))
