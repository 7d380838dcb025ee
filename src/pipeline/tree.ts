import type {BlockContent, Data, DefinitionContent} from 'mdast'
import type {Literal, Node, Parent, Position} from 'unist'

/** A block of Markdown in a description or under a tag. */
export type BodyContent = BlockContent | DefinitionContent

/** One source file. */
export interface Root extends Parent {
  type: 'root'
  children: DocComment[]
  /** What the tree was read from. The compiler splices comments into this. */
  readonly source: Source
  /** The file's declarations, documented or not. Computed on first use. */
  readonly declarations: Declaration[]
  /** How comments are laid out when they are printed. */
  layout?: Layout | undefined
}

export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'windows-1252'

export interface Source {
  text: string
  encoding: Encoding
  /** Start and end offset of each doc comment. */
  comments: Array<[number, number]>
  /** The start offsets of those that the file opts out of. */
  ignored: number[]
  /** Those among them that only another formatter's directive names. */
  stillChecked?: number[]
  silenced?: Silence[]
}

/** A directive silences a rule on the lines from one offset to another. */
export interface Silence {
  rule: string
  start: number
  end: number
}

/** Why a comment is not ours to reword or rewrap. */
export type VerbatimReason =
  'legal' | 'pragma' | 'banner' | 'unreadable' | 'ignored'

export interface DocComment extends Parent {
  type: 'docComment'
  /** At most one description, and then the tags. */
  children: Section[]
  /** The declaration below the comment. Computed on first use. */
  readonly documents?: Declaration | null
  /** The white space that opens the comment's first line. */
  indent?: string | undefined
  /** The comment must keep its number of lines, as when it is beside code. */
  fixedLines?: boolean | undefined
  /** Built-in plugins and the layout leave such a comment alone. */
  verbatim?: VerbatimReason | undefined
  /** It is verbatim only for a formatter's directive, such as `prettier-ignore`. */
  stillChecked?: boolean | undefined
  /** Overrides the layout of the root. */
  layout?: Layout | undefined
  /** For a new comment, the source offset of the code that it goes before. */
  insertAt?: number | undefined
}

export type Section = Description | BlockTag

export interface Description extends Parent {
  data?: Data | undefined
  type: 'description'
  children: BodyContent[]
}

export interface BlockTag extends Parent {
  type: 'blockTag'
  data?: Data | undefined
  /** The tag without its `@`. */
  tag: string
  /** The text between the braces. */
  typeExpression?: string | undefined
  name?: string | undefined
  /** The name is in square brackets. */
  optional?: boolean | undefined
  default?: string | undefined
  /** A hyphen stands before the body. */
  hyphen?: boolean | undefined
  /** The body, where it is not Markdown. There are then no children. */
  value?: string | undefined
  /** The tag could not be read, and `value` holds all that follows it. */
  unreadable?: boolean | undefined
  spacing?: TagSpacing | undefined
  children: BodyContent[]
}

/** The white space of a tag. Whatever is left out gets its plain default. */
export interface TagSpacing {
  /** Line breaks before the tag: 0 shares a line, 2 leaves a blank one. */
  linesBefore?: number | undefined
  /** Between the gutter and the `@`. */
  indent?: string | undefined
  beforeType?: string | undefined
  beforeName?: string | undefined
  /** The `=` of a default, with its spaces. */
  equals?: string | undefined
  beforeHyphen?: string | undefined
  /** Spaces, or line breaks when the body starts below the tag. */
  beforeBody?: string | undefined
  /** The indentation of the body's following lines. */
  hang?: string | undefined
  /** A following line stands left of the `@`, so `hang` does not add to `indent`. */
  outdented?: boolean | undefined
  /** The following lines stand under the body's first word. */
  aligned?: boolean | undefined
  /** The type follows the name. */
  typeLast?: boolean | undefined
}

/** `{@link target text}` and its kin. */
export interface InlineTag extends Literal {
  type: 'inlineTag'
  /** The tag without its `@`. */
  tag: string
  /** All that follows the tag, up to the closing brace. */
  value: string
}

export interface Layout {
  /** Reprint comments whose frame or star gutter is untidy. */
  tidyGutter?: boolean | undefined
  /**
   * Add a star to each line of a comment that has none. Default: true, unless
   * the file has several starless comments, or only starless ones.
   */
  addStars?: boolean | undefined
  /**
   * For a comment with one line of text: frame it on one line, on three, or as
   * it was. Default: as it was, unless wrapping opens it.
   */
  lines?: 'single' | 'multiple' | 'keep' | undefined
  wrap?: WrapLayout | undefined
}

export interface WrapLayout {
  printWidth: number
  /** Refill every paragraph, or only those with a line that is too long. */
  style: 'fill' | 'overflow'
  /** The indentation of a tag's following lines, where it has none. */
  hangingIndent: number
  /** Prefer to `hangingIndent` the indentation of other tags in the comment, or in the file. */
  inferHang?: boolean | undefined
  /** Keep breaks that look meant: after a colon, before a label or an indent. */
  keepBreaks: boolean
  /** The node types that are never broken. Default: all but text and emphasis. */
  keepWhole?: readonly string[] | undefined
  // Only the `WrapStrategy` reads the fields below.
  /** The first line of a block may run over by its bullet or its indentation. */
  outdentFirstLine?: boolean | undefined
  /** Columns to leave free at the end of a paragraph of several lines. */
  lastLineMargin?: number | undefined
  /** Columns by which each link tag lets its line run over. */
  linkAllowance?: number | undefined
  /** Leave as it is what prettier-plugin-jsdoc would. */
  keepSettled?: boolean | undefined
}

export type DeclarationKind =
  | 'function'
  | 'class'
  | 'interface'
  | 'type'
  | 'enum'
  | 'namespace'
  | 'variable'
  | 'constructor'
  | 'method'
  | 'getter'
  | 'setter'
  | 'property'
  | 'enumMember'
  | 'signature'
  | 'parameter'
  | 'assignment'
  | 'export'

export interface Parameter {
  /** Absent for a destructured parameter. */
  name?: string
  optional: boolean
  rest: boolean
  /** The source text of its type annotation. */
  typeExpression?: string
  /** The source text of its default value. */
  default?: string
}

export interface TypeParameter {
  name: string
  /** The source text after `extends`. */
  constraint?: string
  /** The source text of its default type. */
  default?: string
}

/** One name in `export {a as b}` or `export * as b`. */
export interface ExportedName {
  /** What other modules import it as: `b`. */
  name: string
  /** Its name in this file, or in the module that it comes from: `a`, or `*`. */
  original: string
}

export interface Declaration {
  kind: DeclarationKind
  /** For an assignment, the whole target, such as `a.b.c`. */
  name?: string
  /** Present for whatever is a function or is set to one. */
  parameters?: Parameter[]
  /** Present for whatever has some. */
  typeParameters?: TypeParameter[]
  /** The names of an export list. `export * from` has an empty list. */
  names?: ExportedName[]
  /** For a re-export, the module that it names, such as `./a.js`. */
  from?: string
  /** Other modules can reach it. Members follow their parent. */
  exported: boolean
  /** It is declared inside a function. */
  local: boolean
  /** Keywords such as `static`, `private`, `const` and `default`. */
  modifiers: string[]
  /** It is the body that follows overload signatures. */
  implementation?: boolean
  /** For one of several variables in a statement, where their `const`, `let` or `var` statement is. */
  sharedStatement?: Position
  /** Its source text, without a body. */
  signature: string
  /** The declaration that encloses it. */
  parent?: Declaration
  position: Position
}

/** How a plugin wants a node written, beyond what the node means. */
export interface Spelling {
  /** The delimiter of emphasis, a list item or code; `' '` is indented code. */
  marker?: string | undefined
  /** Characters of a text node to write with a backslash. */
  escape?: string | undefined
  /** The blank lines between the blocks, or the items, that a node holds. */
  blankLines?: number | undefined
  /** Spaces before the following lines of a list item, beyond its marker: 0 to 3. */
  inset?: number | undefined
}

/** Any node of the tree, seen without its own fields. */
export interface AnyNode extends Node {
  children?: AnyNode[] | undefined
  data?: (Node['data'] & Spelling) | undefined
}

declare module 'mdast' {
  interface Data {
    marker?: Spelling['marker']
    escape?: Spelling['escape']
    inset?: Spelling['inset']
    blankLines?: Spelling['blankLines']
  }

  interface PhrasingContentMap {
    inlineTag: InlineTag
  }

  interface RootContentMap {
    docComment: DocComment
    description: Description
    blockTag: BlockTag
    inlineTag: InlineTag
  }
}
