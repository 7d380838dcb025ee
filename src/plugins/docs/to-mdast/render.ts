import type {List, Paragraph, PhrasingContent, Table} from 'mdast'
import {
  hasTrait,
  plainText,
  walk,
  type AnyNode,
  type BlockTag,
  type BodyContent,
  type Declaration,
  type TagTable
} from '../../../pipeline/kit.js'
import {
  fence,
  inlineCode,
  paragraph,
  prefixBody,
  text,
  valueOf
} from '../../shared/nodes.js'
import type {Documentation, Part} from './model.js'
import {isAddress} from '../../shared/links.js'
import {isName} from './tagged.js'
import {demoteHeadings, referTo} from './prose.js'
import {isExample, isOutcome} from '../../shared/tags.js'

export const strong = (value: string): PhrasingContent => ({
  type: 'strong',
  children: [text(value)]
})

export const label = (value: string): Paragraph => paragraph(strong(value))

export const listOf = (items: BodyContent[][]): List => ({
  type: 'list',
  spread: false,
  children: items.map((children) => ({
    type: 'listItem',
    spread: false,
    children
  }))
})

const copyOf = <Node extends AnyNode>(node: Node): Node => ({
  ...node,
  ...(node.data && {data: {...node.data}}),
  ...(node.children && {children: node.children.map(copyOf)})
})

/** The type of a tag, as a link if it is one name. */
function typeOf(type: string): PhrasingContent {
  const code = inlineCode(type)
  return /^[!?]?[\w$.]+$/.test(code.value)
    ? referTo(code.value.replace(/^[!?]/, ''), code)
    : code
}

/** `@fires Door#open`, `@extends Door` and `@see Door` name their targets without a `{@link}`. */
function bareTargetOf(table: TagTable, tag: BlockTag): string | undefined {
  const isType = table.get(tag.tag)?.bareType && !tag.typeExpression
  if (
    !/^(?:see|link)$/.test(tag.tag) &&
    !isType &&
    !hasTrait(table, tag, 'firesEvent')
  )
    return undefined
  const [block, ...more] = tag.children
  const [only, ...rest] = block?.type === 'paragraph' ? block.children : []
  const isBare =
    only?.type === 'text' && !only.data && more.length + rest.length === 0
  const words = tag.value ?? (isBare ? only.value : '')
  return isName(words) && !isAddress(words) ? words : undefined
}

function textOf(
  table: TagTable,
  tag: BlockTag,
  ...lead: PhrasingContent[]
): BodyContent[] {
  const {value, typeExpression} = tag
  const target = bareTargetOf(table, tag)
  const body = target
    ? [paragraph(referTo(target, inlineCode(target)))]
    : value
      ? [
          value.includes('\n')
            ? fence(value)
            : paragraph(
                hasTrait(table, tag, 'value') ? inlineCode(value) : text(value)
              )
        ]
      : [...tag.children]
  if (typeExpression?.trim()) prefixBody(body, typeOf(typeExpression))
  if (lead.length > 0) prefixBody(body, ...lead)
  return body
}

/** As `@remarks`: it goes on where the description ends. */
function isProse(table: TagTable, tag: string): boolean {
  const {group, body} = table.get(tag) ?? {}
  return group === 'summary' && body === 'section'
}

/** The tag whose table has the row of a part. No real tag has a space. */
const rowTags = {parameter: 'param', result: 'of result', union: 'of union'}

const tables = {
  template: 'Type parameters',
  typeParam: 'Type parameters',
  param: 'Parameters',
  property: 'Properties',
  [rowTags.union]: 'One of',
  [rowTags.result]: 'Properties of the result'
}
const titles: Record<string, string | undefined> = {
  returns: 'Returns',
  yields: 'Yields',
  throws: 'Throws',
  see: 'See also',
  defaultValue: 'Default'
}

/** Adds a part to the tag that has its name, or else as a tag after those of the parameters before it. */
function addRow(
  tags: BlockTag[],
  part: Part,
  {parameters = []}: Partial<Declaration>,
  table: TagTable
): void {
  const {name, type, optional} = part
  const initial = part.tags.find(
    (one) => hasTrait(table, one, 'value') && /^.+$/.test(one.value ?? '')
  )
  const typed = part.tags.find(({tag}) => tag === 'type')
  const rest = part.tags.filter((one) => one !== initial && one !== typed)
  const children = renderDocumentation({...part, tags: rest}, 5, table)
  const tag = rowTags[part.of]
  const same = tags.find((one) => one.tag === tag && one.name === name)
  const row: BlockTag = same ?? {type: 'blockTag', tag, name, children: []}
  const rank = ({name = ''}: BlockTag): number =>
    parameters.findIndex((one) => one.name === name.split('.')[0])

  if (children.map(plainText).join() !== row.children.map(plainText).join())
    row.children.push(...children)
  if (type ?? typed) row.typeExpression ??= type ?? typed!.typeExpression ?? ''
  if (optional) row.optional = true
  if (initial) row.default ??= initial.value!.replace(/^`(.*)`$/, '$1')
  if (same) return
  const next = tags.findIndex(
    (one) => one.tag === tag && rank(row) >= 0 && rank(one) > rank(row)
  )
  tags.splice(next === -1 ? tags.length : next, 0, row)
}

export function renderDocumentation(
  documentation: Documentation,
  depth: number,
  table: TagTable
): BodyContent[] {
  const {declaration, parts = []} = documentation
  // Several entries may show one comment, and its nodes are changed below.
  const description = documentation.description.map(copyOf)
  const tags = documentation.tags.map(copyOf)
  for (const part of parts) addRow(tags, part, declaration ?? {}, table)
  const byName = new Map<string, BlockTag[]>()
  for (const tag of tags)
    byName.set(tag.tag, [...(byName.get(tag.tag) ?? []), tag])

  function take(name: string): BlockTag[] {
    const taken = byName.get(name) ?? []
    byName.delete(name)
    return taken
  }

  const nodes: BodyContent[] = [
    ...take('deprecated').map((tag): BodyContent => ({
      type: 'blockquote',
      children: textOf(table, tag, strong('Deprecated.'))
    })),
    ...description,
    ...[...byName.keys()]
      .filter((name) => isProse(table, name))
      .flatMap(take)
      .flatMap((tag) => tag.children)
  ]

  for (const [name, title] of Object.entries(tables)) {
    const rows = take(name)
    if (rows.length > 0)
      nodes.push(
        label(title),
        tableOf(rows, name === 'param' ? declaration : undefined)
      )
  }

  const names = [...byName.keys()]
  const examples = names.filter((tag) => isExample(table, {tag})).flatMap(take)
  const links = take('see')
  const results = [...Object.keys(titles), ...names]
    .filter((tag) => isOutcome(table, {tag}))
    .flatMap(take)

  for (const tag of [...results, ...[...byName.values()].flat()]) {
    if (
      results.includes(tag) &&
      !tag.typeExpression &&
      tag.children.length === 0
    )
      continue
    const title =
      titles[tag.tag] ?? tag.tag[0]!.toUpperCase() + tag.tag.slice(1)
    const isBare =
      !tag.value && !tag.typeExpression && tag.children.length === 0
    nodes.push(...textOf(table, tag, strong(isBare ? title : `${title}:`)))
  }

  for (const tag of examples) {
    const hasTitle =
      tag.children.length > 1 && !tag.spacing?.beforeBody?.includes('\n')
    nodes.push(
      ...(hasTitle
        ? textOf(table, tag, strong('Example:'))
        : [label('Example'), ...tag.children])
    )
  }

  if (links.length > 0)
    nodes.push(
      label(titles.see!),
      listOf(links.map((tag) => textOf(table, tag)))
    )
  demoteHeadings(nodes, depth)
  return nodes
}

/** No spelling of `\|` in code means the same in a cell to all readers of tables. */
const breaksCell = (node: AnyNode): boolean =>
  node.type === 'inlineCode'
    ? valueOf(node).includes('\\|')
    : Boolean(node.children?.some(breaksCell))

/** A table where each text is one paragraph, and else a list. */
function tableOf(
  tags: BlockTag[],
  declaration: Declaration | null | undefined
): Table | List | Paragraph {
  const rows = tags.map((tag) => {
    const own = tag.name?.replace(/^\.{3}/, '')
    const parameter = declaration?.parameters?.find(({name}) => name === own)
    const isRest = parameter?.rest ?? own !== tag.name
    const type = tag.typeExpression?.trim() || parameter?.typeExpression
    const isOptional = tag.optional ?? parameter?.optional ?? false
    const value = tag.default ?? parameter?.default

    return {
      Name: [
        inlineCode(
          `${isRest ? '...' : ''}${own ?? '_'}${isOptional ? '?' : ''}`
        )
      ],
      Type: type ? [typeOf(type)] : [],
      Default: value ? [inlineCode(value)] : [],
      body: tag.value ? [paragraph(text(tag.value))] : tag.children
    }
  })

  if (
    rows.some(
      ({body, Name, Type, Default}) =>
        body.length > 1 ||
        (body[0] && body[0].type !== 'paragraph') ||
        [...Name, ...Type, ...Default, ...body].some(breaksCell)
    )
  ) {
    return listOf(
      rows.map(({Name, Type, Default, body}) => {
        const head = [
          ...Name,
          ...Type.flatMap((node) => [text(': '), node]),
          ...Default.flatMap((node) => [text(' = '), node])
        ]
        prefixBody(body, ...head, ...(body.length > 0 ? [text(' –')] : []))
        return body
      })
    )
  }

  const cells = rows.map(({body, ...row}) => ({
    ...row,
    Description: onOneLine(body[0] as Paragraph | undefined)
  }))
  const columns = (['Name', 'Type', 'Default', 'Description'] as const).filter(
    (key) => cells.some((row) => row[key].length > 0)
  )

  if (columns.length === 1) {
    return paragraph(
      ...cells.flatMap(({Name}, index) =>
        index > 0 ? [text(', '), ...Name] : Name
      )
    )
  }

  return {
    type: 'table',
    children: [
      columns.map((key) => [text(key)]),
      ...cells.map((row) => columns.map((key) => row[key]))
    ].map((row) => ({
      type: 'tableRow',
      children: row.map((children) => ({type: 'tableCell', children}))
    }))
  }
}

function onOneLine(node: Paragraph | undefined): PhrasingContent[] {
  if (!node) return []

  walk(node, (child) => {
    if ('value' in child)
      child.value = String(child.value).replaceAll('\n', ' ')
  })

  return node.children
}
