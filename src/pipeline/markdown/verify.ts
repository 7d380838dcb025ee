// Reads a printed file back, and finds the changes that do not survive that.
import {LimitError} from '../limits.js'
import {meaningOf} from '../print/compare.js'
import {applyEdits, type Edit} from '../print/edits.js'
import {escapings, type Printer} from '../print/printer.js'
import type {AnyNode} from '../tree.js'
import type {Change} from './changes.js'
import type {Document, ReadDocument} from './read.js'

export interface Draft {
  change: Change
  edit: Edit
}

export interface Proof {
  document: Document
  read: ReadDocument
  /**
   * The edit that makes a change, or nothing if the change cannot be written.
   */
  print(change: Change, escaping: Printer['escaping']): Edit | undefined
}

/**
 * Each trial parses the whole file again. Once this many characters are parsed,
 * the changes that are still untried are not made.
 */
const mostRead = 10_000_000

/** The blocks of a file with some of its changes. */
function expectedOf({root}: Document, drafts: Draft[]): AnyNode[] {
  const changes = drafts.map(({change}) => change)
  const replaced = new Map(
    changes.flatMap(({before, after, index}) =>
      index === undefined ? [[before[0]!, after[0]!] as const] : []
    )
  )
  const replace = (node: AnyNode): AnyNode =>
    replaced.get(node) ??
    (node.children ? {...node, children: node.children.map(replace)} : node)

  return changes.reduceRight(
    (blocks, {before, after, index}) =>
      index === undefined
        ? blocks
        : blocks.toSpliced(index, before.length, ...after),
    root.children.map(replace)
  )
}

/**
 * Keeps the drafts that are safe: with them applied, the file parses to the
 * tree that the plugins made.
 */
export function soundDrafts(
  drafts: Draft[],
  {document, read, print}: Proof
): Draft[] {
  let sound: Draft[] = []
  let spent = 0

  function accept(more: Draft[]): boolean {
    if (spent > mostRead) return false
    const all = [...sound, ...more]
    const text = applyEdits(
      document.text,
      all.map(({edit}) => edit)
    )
    spent += text.length

    try {
      const actual = read(text).root.children
      if (meaningOf(actual) !== meaningOf(expectedOf(document, all)))
        return false
    } catch (error) {
      if (error instanceof LimitError) return false
      throw error
    }

    sound = all
    return true
  }

  function search(some: Draft[]): void {
    if (some.length === 0 || accept(some)) return

    if (some.length > 1) {
      search(some.slice(0, some.length >> 1))
      search(some.slice(some.length >> 1))
      return
    }

    const {change} = some[0]!

    for (const escaping of escapings.slice(1)) {
      const edit = print(change, escaping)
      if (edit && accept([{change, edit}])) return
    }
  }

  search(drafts)
  return sound
}
