// Writes the targets of links so that TypeDoc finds what their authors meant.
import type {PhrasingContent} from 'mdast'
import {
  printBody,
  resolveLink,
  walk,
  type BlockTag,
  type InlineTag,
  type ProjectSymbol
} from '../../../pipeline/kit.js'
import {parseNamePath, parseSteps} from '../../../syntax/name-paths.js'
import {isAddress, readLink} from '../../shared/links.js'
import {inlineCode, paragraph} from '../../shared/nodes.js'
import {isTypeDocReference} from '../../shared/references.js'
import type {Context} from './context.js'

const link = (value: string): InlineTag => ({
  type: 'inlineTag',
  tag: 'link',
  value
})

const symbolOf = (
  target: string,
  {view, comment}: Context
): ProjectSymbol | undefined => resolveLink(view, comment, target)[0]

/** A link to a name that the project exports. Any other name or type is code. */
export function linkOrCode(name: string, context: Context): PhrasingContent {
  const isPath = /^[\p{ID_Continue}$.#~:/-]+$/u.test(name)
  const symbol = isPath ? symbolOf(name, context) : undefined
  return symbol && mayHavePage(symbol, context) ? link(name) : inlineCode(name)
}

function mayHavePage(symbol: ProjectSymbol, {view}: Context): boolean {
  const {index, entryPoints} = view
  // TypeDoc has no page for what only `@event` or `@name` declares.
  if (symbol.isVirtual && symbol.kind !== 'type') return false
  return index.apiOf(entryPoints ?? [symbol.file]).has(symbol)
}

/** JSDoc links the name after `@see`, and TypeDoc only shows it. */
export function linkSee(tag: BlockTag, context: Context): void {
  const [first] = tag.children
  if (first?.type !== 'paragraph' || first.children.length !== 1) return
  if (first.children[0]!.type !== 'text') return
  const node = linkOrCode(printBody(context.root, [first]).trim(), context)
  if (node.type === 'inlineTag') tag.children[0] = paragraph(node)
}

/** The reference by which TypeDoc finds a symbol, or nothing if the target is one already. */
function referenceTo(
  symbol: ProjectSymbol,
  target: string,
  context: Context
): string | undefined {
  const {index, entryPoints} = context.view
  const {prefix, module, steps} = parseNamePath(target)
  const marks = [steps, parseSteps(symbol.name)].map((all) => all.at(-1)?.mark)
  // To TypeDoc, `A.b` is any member, but `A#b` is never a static one.
  const isMisread = marks[0] === '#' && marks[1] !== '#'
  const isPlain = isTypeDocReference(target) && !/~|\.prototype\b/.test(target)
  if (isPlain && !isMisread) return undefined

  const [exported] = index.apiOf(entryPoints ?? []).get(symbol) ?? []
  // As it was written, an owner is in scope and may only inherit the member.
  const written = steps
    .map(({mark, name}, at) =>
      at === 0 ? name : (at < steps.length - 1 ? mark : marks[1] || '.') + name
    )
    .join('')
  const name = [!prefix && written, symbol.name, exported].find(
    (name) =>
      name &&
      isTypeDocReference(name) &&
      !name.includes('~') &&
      symbolOf(name, context) === symbol
  )
  // Where several modules export a name, TypeDoc needs the one that `@module` names.
  return name || (module && `${module}!${symbol.name}`)
}

export function resolveLinks(context: Context): void {
  walk(context.comment, (node) => {
    const tag = node as InlineTag
    const found = node.type === 'inlineTag' ? readLink(tag) : undefined
    if (!found || isAddress(found.target)) return
    const {target, label} = found
    const symbol = symbolOf(target, context)
    const reference = symbol && referenceTo(symbol, target, context)
    if (!reference) return
    const {prefix, suffix} = parseNamePath(target)
    // The arguments of `open(key)` stay in sight, and the name of a module does not.
    const shown =
      label ||
      (suffix ? target.slice(prefix.length) : reference.split('!')[1]) ||
      (reference.endsWith('!') && reference.slice(0, -1))
    tag.value = shown ? `${reference} | ${shown}` : reference
  })
}
