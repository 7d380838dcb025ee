import type {Definition} from 'mdast'
import {
  linkOf,
  parseBody,
  replaceNodes,
  walk,
  type BodyContent,
  type DocComment,
  type Root,
  type Section
} from '../../../pipeline/kit.js'
import {setOf} from '../../../patterns.js'
import {isAddress} from '../../shared/links.js'
import {sourceOf, text, valueOf} from '../../shared/nodes.js'
import {blocksToHtml, type Definitions} from './html.js'
import {sortOutHtml} from './own-html.js'
import type {Names} from './names.js'

/** The tags whose text JSDoc puts on the page as HTML. */
const shown = setOf(`description classdesc summary file fileoverview overview
  param property returns yields throws deprecated see todo`)

export function definitionsOf(comment: DocComment): Definitions {
  const definitions = new Map<string, Definition>()

  walk(comment, (node) => {
    if (node.type === 'definition' && !definitions.has(node.identifier))
      definitions.set(node.identifier, node)
  })

  return definitions
}

/** Gives each link the target that JSDoc knows. The page still shows what was written. */
export function completeLinks(comment: DocComment, names: Names): void {
  replaceNodes(comment, (node) => {
    const link = linkOf(node)
    if (node.type !== 'inlineTag' || !link || isAddress(link.target)) return
    const {target, label} = link
    const longname = target.includes('module:')
      ? target
      : (names.ofTarget(target, comment) ?? target)
    if (longname !== target) node.value = `${longname} ${label || target}`
    if (/^link/.test(node.tag)) return
    // JSDoc has neither `{@see}` nor `{@inheritDoc}`.
    const lead = node.tag === 'see' ? [] : [text('See ')]
    return [...lead, {...node, tag: 'link'}]
  })
}

const isHtml = ({type}: BodyContent): boolean => type === 'html'

/** One paragraph with no markup reads the same as HTML and as Markdown. */
function isPlain(root: Root, {children}: Section): boolean {
  const [first, ...others] = children
  if (!first) return true
  if (first.type !== 'paragraph' || others.length > 0) return false

  return first.children.every((node) =>
    node.type === 'inlineTag'
      ? !/[`<]/.test(node.value)
      : node.type === 'text' &&
        !/[\\<{]/.test(sourceOf(root, node) || valueOf(node))
  )
}

/** In `2*a*b` the stars are no emphasis, whatever Markdown says. */
function restoreProducts(root: Root, section: Section): void {
  replaceNodes(section, (node) => {
    if (node.type !== 'emphasis' || !node.position) return undefined
    const {start, end} = node.position
    const {text: source} = root.source
    return /\w/.test(source[start.offset! - 1]! + source[end.offset!]!)
      ? [text('*'), ...node.children, text('*')]
      : undefined
  })
}

/** Writes the Markdown of a comment as HTML. */
export function proseToHtml(root: Root, comment: DocComment): void {
  const definitions = definitionsOf(comment)

  for (const section of comment.children) {
    const tag = section.type === 'blockTag' ? section : undefined
    if (tag && !shown.has(tag.tag)) continue
    // JSDoc takes the hyphen off only after a name.
    if (tag?.hyphen && tag.name === undefined) tag.hyphen = undefined
    sortOutHtml(root, section)
    if (isPlain(root, section) || section.children.every(isHtml)) continue
    // `@see a_b_.c` is a name, which JSDoc links.
    if (tag?.tag === 'see' && /^@see\s+[^\s`[<]+$/.test(sourceOf(root, tag)))
      continue

    restoreProducts(root, section)
    const html = blocksToHtml(section.children, definitions)
    if (comment.fixedLines && !keepsLines(root, section, html)) continue
    section.children = parseBody(html)
    // JSDoc keeps the indentation of a tag's lines, which would show in a sample.
    if (tag)
      tag.spacing = {...tag.spacing, beforeBody: ' ', hang: '', aligned: false}
  }
}

const keepsLines = (root: Root, section: Section, html: string): boolean =>
  sourceOf(root, section).split('\n').length === html.split('\n').length
