// TypeDoc throws away a `@param` or `@property` that matches nothing in the code. These become lists.
import type {List, ListItem, PhrasingContent} from 'mdast'
import {
  createTag,
  findTags,
  insertTag,
  removeTags,
  resolveLink,
  symbolNameOf,
  type BlockTag,
  type BodyContent,
  type Parameter
} from '../../../pipeline/kit.js'
import {
  bodyOf,
  inlineCode,
  paragraph,
  prefixBody,
  text
} from '../../shared/nodes.js'
import {isDefinition} from '../../shared/tags.js'
import {inheritsText, type Context} from './context.js'
import {label} from './prose.js'
import {addText} from './tags.js'

const rootOf = ({name = ''}: BlockTag): string =>
  name.replace(/^\.{3}/, '').split(/[.[]/)[0]!

const isNested = ({name = ''}: BlockTag): boolean => /[^.][.[]/.test(name)

/** `` `size` (`number`, optional, default `1`): How large. `` */
function itemOf(tag: BlockTag): ListItem {
  const facts: PhrasingContent[][] = []
  if (tag.typeExpression) facts.push([inlineCode(tag.typeExpression)])
  if (tag.default) facts.push([text('default '), inlineCode(tag.default)])
  else if (tag.optional) facts.push([text('optional')])
  const children = bodyOf(tag)

  prefixBody(
    children,
    inlineCode(tag.name!),
    ...facts.flatMap((fact, at) => [text(at === 0 ? ' (' : ', '), ...fact]),
    text((facts.length > 0 ? ')' : '') + (children.length > 0 ? ':' : ''))
  )
  return {type: 'listItem', spread: false, children}
}

/** Takes tags out of their comment, and returns the list that says the same. */
function toList({comment}: Context, tags: BlockTag[]): List {
  removeTags(comment, (tag) => tags.includes(tag))
  return {type: 'list', spread: false, children: tags.map(itemOf)}
}

function addList(context: Context, title: string, tags: BlockTag[]): void {
  if (tags.length === 0 || inheritsText(context)) return
  addText(context, [paragraph(label(title)), toList(context, tags)])
}

/** Lists tags in the text of a parameter, which gets a tag if it has none. */
function listUnder(
  context: Context,
  name: string,
  tags: BlockTag[],
  tag?: BlockTag
): void {
  if (tags.length === 0) return
  const parent = tag ?? createTag('param', {name})
  if (!tag) insertTag(context.comment, parent, {before: tags[0]!})
  const body: BodyContent[] = parent.children
  // TypeDoc would take the first bullet for the hyphen after the name.
  if (body.length === 0) body.push(paragraph(text('Takes:')))
  body.push(toList(context, tags))
  parent.spacing = {...parent.spacing, hang: '', aligned: false}
}

/** Whether the type of a parameter has the member that `options.size` names. */
function hasMember(
  {isJavaScript}: Context,
  parameter: Parameter,
  parent: BlockTag | undefined,
  {name = ''}: BlockTag
): boolean {
  // In JavaScript, the tags themselves make the type.
  if (isJavaScript)
    return /^[oO]bject(?:\[\])?$/.test(parent?.typeExpression ?? '')
  const {typeExpression = ''} = parameter
  const keys = typeExpression.match(/[\w$]+(?=\??\s*[:(<])/g) ?? ['']
  return (
    typeExpression.startsWith('{') &&
    !name.includes('[') &&
    keys.includes(name.split('.').at(-1)!)
  )
}

const definesOther = ({comment, table}: Context): boolean =>
  findTags(comment).some((tag) => isDefinition(table, tag))

export function listParameters(context: Context): void {
  const {comment} = context
  const tags = findTags(comment, 'param').filter(({name}) => name)
  const {parameters, implementation} = (tags.length && comment.documents) || {}
  if (!parameters || implementation || definesOther(context)) return
  // A `@type` gives the function other parameters than those of its code.
  if (findTags(comment, 'type').length > 0) return
  const names = parameters.map(({name}) => name)
  const unclaimed = new Set(tags.map(rootOf))
  for (const name of [...names, 'this']) unclaimed.delete(name!)

  for (const parameter of parameters) {
    // As in TypeDoc, a destructured parameter takes the first name that is left.
    const name = parameter.name ?? [...unclaimed][0]
    if (name === undefined) continue
    unclaimed.delete(name)
    const own = tags.filter((tag) => rootOf(tag) === name)
    const parent = own.find((tag) => !isNested(tag))
    if (parent && !context.isJavaScript) parent.name = name
    const lost = own.filter(
      (tag) => isNested(tag) && !hasMember(context, parameter, parent, tag)
    )
    listUnder(context, name, lost, parent)
  }

  const others = tags.filter((tag) => unclaimed.has(rootOf(tag)))
  const rest = parameters.find(({rest}) => rest)?.name

  // Tags often spell out what a rest parameter or `arguments` holds.
  if (rest && !tags.some((tag) => rootOf(tag) === rest))
    listUnder(context, rest, others)
  else addList(context, 'Arguments:', others)
}

export function listProperties(context: Context): void {
  const {comment, view} = context
  const tags = findTags(comment, 'property').filter(({name}) => name)
  if (tags.length === 0 || !comment.documents || definesOther(context)) return
  const name = symbolNameOf(comment.documents)
  const owners = name ? resolveLink(view, comment, name) : []
  const lost = tags.filter(({name}) =>
    owners.every(
      (owner) =>
        !owner.keys?.includes(name!) &&
        view.index.findMember(owner, name!).length === 0
    )
  )
  addList(context, 'Properties:', lost)
}
