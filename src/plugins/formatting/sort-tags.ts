import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  is,
  pluginOptions,
  settingsOf,
  type BlockTag,
  type DocComment,
  type Root,
  type Rules
} from '../../pipeline/kit.js'
import {sharesLine} from '../shared/spacing.js'
import {preferredSpelling, type TagTable} from '../shared/tags.js'

export interface SortTagsOptions {
  /**
   * Tags, or groups of the tag table, first to last. An inner list shares one
   * place, and `*` is the place of all others. Default: TSDoc's usual order.
   */
  order?: ReadonlyArray<string | readonly string[]> | null
  /**
   * Put `@param` tags in the order of the signature. `plain` does so only where
   * no keyword such as `export` or `async` opens the declaration. Default: false.
   */
  parameters?: boolean | 'plain' | null
  /** Where tags move, put a blank line before the first and before each example. Default: false. */
  blankLine?: boolean | null
}

declare module 'unified' {
  interface Settings {
    sortTags?: SortTagsOptions
  }
}

const rules: Rules<SortTagsOptions> = {
  order: is.listOf(is.either(is.string, is.listOf(is.string))),
  parameters: is.oneOf(true, false, 'plain'),
  blankLine: is.boolean
}

const usualOrder = [
  ...[
    'import',
    'summary',
    'identity',
    'definition',
    'parameter',
    'result',
    'error'
  ],
  ...['deprecation', 'reference', 'release', '*', 'example', 'package']
]

const definitions = /^(?:typedef|callback|overload)$/
/** What TypeScript may read as a part of the definition before it. */
const members = /^(?:template|param|property|returns|this|type)$/

/** Tags that move as one. */
type Unit = BlockTag[]

/** Sorts tags, without changing what TypeScript reads from them. */
export const sortTags: Plugin<[(SortTagsOptions | null)?], Root> = function (
  given
) {
  const {
    order = usualOrder,
    parameters,
    blankLine
  } = pluginOptions(this, 'sortTags', rules, given)
  const ranks = new Map(
    order.flatMap((place, rank) =>
      [place].flat().map((name) => [name, rank] as const)
    )
  )

  return (root) => {
    const table = settingsOf(this).tags
    const kindOf = ({tag}: BlockTag): string => preferredSpelling(table, tag)

    function rankOf(unit: Unit): number {
      const tag = unit.find((tag) => definitions.test(tag.tag)) ?? unit[0]!
      const names = [
        `@${tag.tag}`,
        `@${kindOf(tag)}`,
        tag.tag,
        kindOf(tag),
        table.get(tag.tag)?.group,
        '*'
      ]
      return ranks.get(names.find((name) => ranks.has(name!))!) ?? order.length
    }

    /** The lines of an example that only look like tags stay with it. */
    const isStray = (tag: BlockTag, unit: Unit): boolean =>
      kindOf(unit[0]!) === 'example' &&
      !table.has(tag.tag) &&
      (/\n|[{;]$/.test(tag.value ?? '') || unit.length > 1)

    for (const comment of editableComments(root)) {
      const tags = findTags(comment)
      // To JSDoc, a tag in mid-line is text, and on a line of its own it is not.
      const isMidLine = (tag: BlockTag, index: number): boolean =>
        tag !== comment.children[0] &&
        sharesLine(root, tags[index - 1] ?? comment.children[0], tag)
      if (
        tags.length < 2 ||
        tags.some((tag, index) => tag.unreadable || isMidLine(tag, index))
      )
        continue
      if (describesOtherTag(comment, tags, table)) continue
      const units = unitsOf(tags, kindOf, isStray)
      if (!units) continue
      const sorted = sortUnits(
        parameters
          ? inSignatureOrder(
              units,
              () => parameterNames(root, comment, parameters === 'plain'),
              kindOf
            )
          : units,
        rankOf
      ).flat()
      if (sorted.every((tag, index) => tag === tags[index])) continue
      respace(
        sorted,
        tags,
        Boolean(blankLine),
        (tag) => table.get(tag.tag)?.body === 'example'
      )
      comment.children.splice(-tags.length, tags.length, ...sorted)
    }
  }
}

/**
 * Whether a `@param` or a `@property` describes an event, or what a foreign tag
 * names, such as `@slot header`. Only its place says so.
 */
function describesOtherTag(
  comment: DocComment,
  tags: BlockTag[],
  table: TagTable
): boolean {
  const isInSignature = ({name = ''}: BlockTag): boolean =>
    comment.documents?.parameters?.some(
      (parameter) => parameter.name === /[\w$]+/.exec(name)?.[0]
    ) ?? false
  let isInEvent = false
  let followsOwner = false

  for (const tag of tags) {
    const kind = preferredSpelling(table, tag.tag)

    if (kind === 'param' || kind === 'property') {
      if (isInEvent || (followsOwner && !isInSignature(tag))) return true
      followsOwner = false
    } else if (kind !== 'type') {
      isInEvent ||= kind === 'event'
      // A bare tag, such as `@chainable`, names nothing.
      followsOwner =
        Boolean(tag.value) &&
        (!table.has(kind) || /^(?:fires|emits)$/.test(kind))
    }
  }

  return false
}

const isDefinition = (unit: Unit): boolean =>
  unit.some(({tag}) => definitions.test(tag))

/** Returns nothing where a foreign tag cuts a group: moving it would join the parts. */
function unitsOf(
  tags: BlockTag[],
  kindOf: (tag: BlockTag) => string,
  isStray: (tag: BlockTag, unit: Unit) => boolean
): Unit[] | undefined {
  const units: Unit[] = []
  const hasDefinition = tags.some(({tag}) => definitions.test(tag))

  for (const tag of tags) {
    const kind = kindOf(tag)
    const last = units.at(-1)
    const opensWithTemplate = last?.every(
      (other) => kindOf(other) === 'template'
    )

    if (
      hasDefinition &&
      (definitions.test(kind) || kind === 'template') &&
      opensWithTemplate
    ) {
      last!.push(tag)
    } else if (
      hasDefinition &&
      members.test(kind) &&
      !(kind === 'template' && !(last && isDefinition(last)))
    ) {
      if (!last || !isDefinition(last)) return undefined
      last.push(tag)
    } else if (
      kind === 'param' &&
      tag.name?.includes('.') &&
      !tag.name.startsWith('.')
    ) {
      if (!last || kindOf(last[0]!) !== 'param') return undefined
      last.push(tag)
    } else if (last && isStray(tag, last)) {
      last.push(tag)
    } else {
      units.push([tag])
    }
  }

  const hasLoneTemplate = units.some(
    (unit) => kindOf(unit[0]!) === 'template' && !isDefinition(unit)
  )
  return hasDefinition && hasLoneTemplate ? undefined : units
}

/** Among several definitions, each keeps the tags that follow it. */
function sortUnits(units: Unit[], rankOf: (unit: Unit) => number): Unit[] {
  const sort = (part: Unit[]): Unit[] =>
    part.toSorted((a, b) => rankOf(a) - rankOf(b))
  const starts = units.flatMap((unit, index) =>
    isDefinition(unit) ? [index] : []
  )
  if (starts.length < 2) return sort(units)

  return [
    ...sort(units.slice(0, starts[1])),
    ...starts
      .slice(1)
      .flatMap((start, index) => [
        units[start]!,
        ...sort(units.slice(start + 1, starts[index + 2]))
      ])
  ]
}

/** What follows the `(` of a declaration that no keyword opens. */
function plainSignature(
  {source}: Root,
  {position}: DocComment
): string | undefined {
  const code = position
    ? source.text.slice(position.end.offset, position.end.offset! + 1000)
    : ''
  return /^\s*(?:function\s+\w*\s*|(?:const|let|var)\s+\w+\s*=\s*|\w+\s*)\(([^]*)/.exec(
    code
  )?.[1]
}

/** A signature with no nesting needs no syntax tree, which would cost more than all the rest. */
function parameterNames(
  root: Root,
  comment: DocComment,
  onlyPlain: boolean
): Array<string | undefined> {
  const signature = plainSignature(root, comment)
  if (signature === undefined && onlyPlain) return []
  const flat = /^((?:[\w$\s,.=-]|\[\]|\{\}|""|'')*)\)\s*(?:\{|=>)/.exec(
    signature ?? ''
  )?.[1]
  if (flat !== undefined)
    return flat
      .split(',')
      .flatMap((parameter) => /[\w$]+/.exec(parameter) ?? [])
  // A destructured parameter rules sorting out.
  if (/^[\w$\s,]*[{[]/.test(signature ?? '')) return []
  return comment.documents?.parameters?.map(({name}) => name) ?? []
}

/** Only when every name matches: TypeScript pairs the others by position. */
function inSignatureOrder(
  units: Unit[],
  signature: () => Array<string | undefined>,
  kindOf: (tag: BlockTag) => string
): Unit[] {
  const documented = units.filter((unit) => kindOf(unit[0]!) === 'param')
  if (documented.length < 2) return units
  const names = signature()
  const placeOf = ([tag]: Unit): number =>
    names.indexOf(tag!.name?.replace(/^\.{3}/, '') ?? '')
  if (
    names.includes(undefined) ||
    documented.some((unit) => placeOf(unit) === -1)
  )
    return units
  const sorted = documented.toSorted((a, b) => placeOf(a) - placeOf(b))
  let next = 0
  return units.map((unit) =>
    kindOf(unit[0]!) === 'param' ? sorted[next++]! : unit
  )
}

/** Tags that are still neighbours keep the lines between them. */
function respace(
  sorted: BlockTag[],
  before: BlockTag[],
  blankLine: boolean,
  standsApart: (tag: BlockTag) => boolean
): void {
  const previous = new Map(before.map((tag, index) => [tag, before[index - 1]]))
  const first = blankLine ? 2 : before[0]!.spacing?.linesBefore || undefined

  for (const [index, tag] of sorted.entries()) {
    const above = sorted[index - 1]
    if (above && previous.get(tag) === above) continue
    tag.spacing = {
      ...tag.spacing,
      linesBefore: above
        ? (standsApart(tag) && (blankLine || tag.spacing?.linesBefore === 2)) ||
          standsApart(above)
          ? 2
          : 1
        : first
    }
  }
}
