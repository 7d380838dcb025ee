import type {List, Paragraph, PhrasingContent, Table} from 'mdast'
import {
  hasTrait,
  walk,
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
  text
} from '../../shared/nodes.js'
import type {Documentation} from './model.js'
import {isAddress} from '../../shared/links.js'
import {isName} from './tagged.js'
import {demoteHeadings, referTo} from './prose.js'
import {isExample, isOutcome} from '../../shared/tags.js'

export const strong = (value: string): PhrasingContent => ({
  type: 'strong',
  children: [text(value)]
})

export const label = (value: string): Paragraph => paragraph(strong(value))

const listOf = (items: BodyContent[][]): List => ({
  type: 'list',
  spread: false,
  children: items.map((children) => ({
    type: 'listItem',
    spread: false,
    children
  }))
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
  if (tag.tag !== 'see' && !isType && !hasTrait(table, tag, 'firesEvent'))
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

const tables = {
  template: 'Type parameters',
  typeParam: 'Type parameters',
  param: 'Parameters',
  property: 'Properties'
}
const titles: Record<string, string | undefined> = {
  returns: 'Returns',
  yields: 'Yields',
  throws: 'Throws',
  see: 'See also',
  defaultValue: 'Default'
}

export function renderDocumentation(
  {description, tags, declaration}: Documentation,
  depth: number,
  table: TagTable
): BodyContent[] {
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
      ({body}) => body.length > 1 || (body[0] && body[0].type !== 'paragraph')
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
