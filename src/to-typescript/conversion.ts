import type {VFile} from 'vfile'
import type {
  BlockTag,
  DocComment,
  ProjectView,
  Root,
  TagTable
} from '../pipeline/kit.js'
import {
  appendDescription,
  preferredSpelling,
  removeTags
} from '../pipeline/kit.js'
import {createLocator, type Locator} from '../pipeline/source/locator.js'
import {bodyOf} from '../plugins/shared/nodes.js'
import type {Because} from '../plugins/shared/report.js'
import {Edits} from './code/edits.js'
import {styleOf, type Style} from './code/style.js'
import type {CodeTree, Node, Range} from './code/tree.js'
import {TypeImports} from './type-imports.js'
import {TypeWriter} from './types.js'

export const rangeOf = ({position}: DocComment | BlockTag): Range => ({
  start: position!.start.offset!,
  end: position!.end.offset!
})

/** One file on its way to TypeScript. */
export class Conversion {
  readonly style: Style
  readonly edits: Edits
  readonly types: TypeWriter
  /** The types given to parameters, variables, casts and base classes, and as the results of methods. */
  readonly givenTypes = new Map<Node, string>()
  /** The comments that one of the moves has removed or replaced. */
  readonly settled = new Set<DocComment>()
  /** The comments that have become declarations. */
  readonly defining = new Set<DocComment>()
  /** The comments that have become imports. */
  readonly importing: DocComment[] = []
  #locate: Locator

  constructor(
    readonly root: Root,
    readonly file: VFile,
    readonly code: CodeTree,
    readonly view: ProjectView,
    readonly table: TagTable,
    readonly language: 'ts' | 'tsx'
  ) {
    this.style = styleOf(code)
    this.edits = new Edits(code, this.style.lineEnding)
    this.types = new TypeWriter(this.style, new TypeImports(root, code, view))
    this.#locate = createLocator(code.text)
  }

  /** The preferred spelling of a tag. */
  kindOf({tag}: BlockTag): string {
    return preferredSpelling(this.table, tag)
  }

  /** Takes out a tag that the code now says, and keeps its prose. */
  take(comment: DocComment, tag: BlockTag): void {
    if (tag.typeExpression !== undefined || !this.table.get(tag.tag)?.bareType)
      appendDescription(comment, bodyOf(tag))
    removeTags(comment, (other) => other === tag)
  }

  /** Puts something on the to-do list. */
  toDo(
    {start, end}: Range,
    ruleId: string,
    text: string,
    because?: Because
  ): void {
    const place = {start: this.#locate(start), end: this.#locate(end)}
    const message = this.file.message(text, {
      place,
      source: 'recomment',
      ruleId
    })
    message.actual = /.*/.exec(this.code.text.slice(start, end))![0]
    if (because) message.because = because
  }
}
