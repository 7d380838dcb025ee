import type {EstreeComment, EstreeNode} from '../pipeline/source/estree.js'

interface Location {
  line: number
  column: number
}

/** The part of ESLint's rule context that is used here. */
export interface Context {
  filename: string
  options: readonly unknown[]
  sourceCode: {
    text: string
    ast: EstreeNode & {comments: EstreeComment[]}
    getLocFromIndex(index: number): Location
  }
  report(problem: {
    loc: {start: Location; end: Location}
    messageId: string
    data?: Record<string, string>
    fix?(): {range: [number, number]; text: string}
  }): void
}

export interface Rule {
  meta: {
    type: 'layout' | 'problem'
    fixable?: 'code'
    docs: {description: string}
    messages: Record<string, string>
    schema: object[]
  }
  /** ESLint types a plugin for any language, and these rules need JavaScript's context. */
  create(context: unknown): {Program(): void}
}
