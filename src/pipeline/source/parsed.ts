// What each parser of source code takes and gives.

/** A node of any ESTree dialect. Some have `start` and `end`, and others `range`. */
export interface EstreeNode {
  type: string
  start?: number
  end?: number
  range?: readonly [number, number]
}

export type EstreeComment = Omit<EstreeNode, 'type'>

export interface Estree {
  comments: readonly EstreeComment[]
  /** Building the tree costs more than finding the comments, so it can wait. */
  program(): EstreeNode
  /**
   * The ranges of the top-level statements, without directives such as
   * `'use strict'`. A parser offers them if they cost less than the tree.
   */
  statements?(): EstreeComment[]
}

export const startOf = (node: EstreeComment): number =>
  node.range?.[0] ?? node.start!

export const endOf = (node: EstreeComment): number =>
  node.range?.[1] ?? node.end!

export type Language = 'jsx' | 'ts' | 'tsx' | 'dts'

/**
 * Throws a `SourceError` for code that is not valid.
 *
 * @param needsTree - `program` will surely be called, so the tree need not wait.
 */
export type Parse = (
  text: string,
  language: Language,
  needsTree?: boolean
) => Estree
