import type {Blockquote, Code, List, ListItem} from 'mdast'
import type {Plugin} from 'unified'
import {
  editableComments,
  is,
  looksLikeCode,
  pluginOptions,
  settingsOf,
  type AnyNode,
  type Root,
  type Rules,
  type Section,
  type TagTable
} from '../../pipeline/kit.js'
import {fenceAtStart} from '../../syntax/fences.js'
import {sourceOf} from '../shared/nodes.js'
import {isExample} from '../shared/tags.js'

export interface NormalizeMarkdownOptions {
  /** The marker of a list item. Default: `-`. */
  bullet?: '-' | '*' | '+' | null | undefined
  /** How to write code that has no language. Default: as it is. */
  code?: 'fenced' | 'indented' | null | undefined
  /** Indent the following lines of an indented list by as much again. Default: false. */
  deepenItems?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    normalizeMarkdown?: NormalizeMarkdownOptions
  }
}

const rules: Rules<NormalizeMarkdownOptions> = {
  bullet: is.oneOf('-', '*', '+'),
  code: is.oneOf('fenced', 'indented'),
  deepenItems: is.boolean
}

/**
 * Gives lists one marker and rising numbers, lines tables up, writes headings
 * with `#`, and parts blocks by one blank line.
 */
export const normalizeMarkdown: Plugin<
  [(NormalizeMarkdownOptions | null)?],
  Root
> = function (given) {
  const {
    bullet = '-',
    code,
    deepenItems
  } = pluginOptions(this, 'normalizeMarkdown', rules, given)

  return (root) => {
    const style = {
      root,
      table: settingsOf(this).tags,
      bullet,
      code,
      deepenItems
    }

    for (const comment of editableComments(root)) {
      for (const section of comment.fixedLines ? [] : comment.children) {
        const hang = section.type === 'blockTag' ? section.spacing?.hang : ''
        normalize(section, hang?.length ?? 0, style)
      }
    }
  }
}

type Container = Section | List | ListItem | Blockquote

interface Style {
  root: Root
  table: TagTable
  bullet: string
  code: 'fenced' | 'indented' | undefined
  deepenItems: boolean | undefined
}

function normalize(parent: Container, indent: number, style: Style): void {
  const {root, bullet} = style
  const {children} = parent
  if (parent.type === 'listItem') indent += insetItem(parent, indent, style)

  // After HTML, a blank line changes what is read as Markdown.
  if (
    children.length > 1 &&
    !children.slice(0, -1).some(({type}) => type === 'html')
  )
    parent.data = {...parent.data, blankLines: parent.type === 'list' ? 0 : 1}

  for (const [index, node] of children.entries()) {
    const previous = children[index - 1]
    // Beside a tag, `# of items` is seldom meant as a heading.
    if (
      index === 0 &&
      parent.type === 'blockTag' &&
      !parent.spacing?.beforeBody?.includes('\n')
    )
      continue
    // A node without a position is printed anew instead of being copied.
    if (node.type === 'table' || node.type === 'heading') delete node.position
    if (node.type === 'code' && !(previous && hasFootnote(root, previous)))
      markCode(node, parent, previous, style)
    if (node.type === 'list')
      markItems(node, previous, ownBullet(root, children, index) ?? bullet)
    if (
      node.type === 'list' ||
      node.type === 'listItem' ||
      node.type === 'blockquote'
    )
      normalize(node, indent, style)
  }
}

/** Returns how much further in than its list the content of the item stands. */
function insetItem(item: ListItem, indent: number, style: Style): number {
  // Four more spaces would turn text into code, and a code block in the item
  // would gain them as content.
  const canDeepen =
    style.deepenItems &&
    indent < 4 &&
    item.children.every(({type}) => type === 'paragraph' || type === 'list')
  const inset = canDeepen ? indent : 0
  item.data = {...item.data, inset}
  return inset + item.data.marker!.length + 1
}

/** What is indented below `[^1]: note` is more of the note, and a fence is not. */
const hasFootnote = (root: Root, node: AnyNode): boolean =>
  (node.type === 'paragraph' || node.type === 'definition') &&
  /^[ \t*]*\[\^[^\]\n]+\]:/m.test(sourceOf(root, node))

function markCode(
  node: Code,
  parent: Container,
  previous: AnyNode | undefined,
  {root, table, code}: Style
): void {
  if (!code && !node.lang) return
  // Some tools take a tab after the star for part of the margin, and see no
  // code here.
  if (root.source.text[node.position?.start.offset ?? -1] === '\t') return
  if (sourceOf(root, node).startsWith('$$')) return
  // Below a list, indented code needs a fence to stay out of the last item.
  const isInPlace = code === 'indented' && previous?.type !== 'list'
  if (isInPlace && /^[ \t]/.test(sourceOf(root, node))) return
  if (code !== 'fenced' && isIndentedProse(root, node)) return

  // Indented code cannot open or end with a blank line.
  const value = node.value.replace(/^(?:[ \t]*\n)+/, '').trimEnd()
  // Without a fence, an example is not Markdown at all.
  const needsFence = parent.type === 'blockTag' && isExample(table, parent)
  const isIndented =
    code === 'indented' &&
    !needsFence &&
    canIndent({...node, value}, parent, previous)
  const fence = `${node.lang}${node.meta}`.includes('`') ? '~' : '`'
  if (isIndented) node.value = value
  node.data = {...node.data, marker: isIndented ? ' ' : fence}
}

const bulletOf = (root: Root, node: AnyNode | undefined): string | undefined =>
  node?.type === 'list'
    ? /^\s*([-+*])/.exec(sourceOf(root, node))?.[1]
    : undefined

/**
 * A list's own bullet, if it has to stay because it sets the list apart from
 * another, as in `+ fast` and `- costly`.
 */
function ownBullet(
  root: Root,
  siblings: AnyNode[],
  index: number
): string | undefined {
  const own = bulletOf(root, siblings[index])
  if (!own) return undefined
  const touchesList =
    bulletOf(root, siblings[index - 1]) ?? bulletOf(root, siblings[index + 1])
  if (touchesList) return own
  const opposite = {'+': '-', '-': '+'}[own]
  return opposite && siblings.some((node) => bulletOf(root, node) === opposite)
    ? own
    : undefined
}

/**
 * Whether an indented block is really prose, as is common in comments without
 * stars. A fence would declare it to be code.
 */
const isIndentedProse = (root: Root, node: Code): boolean =>
  /^[ \t]/.test(sourceOf(root, node)) &&
  node.value.split('\n').some((line) => line.trim() && !looksLikeCode(line))

function markItems(
  list: List,
  previous: AnyNode | undefined,
  bullet: string
): void {
  // Only another marker parts a list from one right before it.
  const before =
    previous?.type === 'list'
      ? previous.children![0]?.data?.marker?.at(-1)
      : undefined
  const [usual, other] = list.ordered
    ? ['.', ')']
    : [bullet, bullet === '-' ? '+' : '-']
  const marker = before === usual ? other : usual

  for (const [index, item] of list.children.entries()) {
    item.data = {
      ...item.data,
      marker: list.ordered ? `${(list.start ?? 1) + index}${marker}` : marker
    }
  }
}

/** Whether code would still be code, and only that, without its fence. */
function canIndent(
  {lang, value}: Code,
  parent: AnyNode,
  previous: AnyNode | undefined
): boolean {
  if (
    lang ||
    !/^[ \t]*\S/.test(value) ||
    /^[ \t]*@|<pre/m.test(value) ||
    value.split('\n').some(fenceAtStart)
  )
    return false
  if (previous?.type === 'list' || previous?.type === 'code') return false
  if (parent.type === 'description') return previous !== undefined
  // Below a tag, indented text that opens like prose is read as prose.
  return (
    previous !== undefined &&
    !/^\s*(?:\p{Lu}\S* \p{L}|[-*](?:\s|$)|<)/u.test(value)
  )
}
