import {defaultHandlers, type Handle, type State} from 'mdast-util-to-markdown'
import type {Plugin} from 'unified'
import type {Node} from 'unist'
import {
  candidateComments,
  codeOf,
  extendSyntax,
  is,
  isSourceTree,
  pluginOptions,
  walk,
  type AnyNode,
  type AnyRoot,
  type Root,
  type Rules
} from '../../pipeline/kit.js'

type Marker = '*' | '_'

export interface NormalizeEmphasisOptions {
  /** Default: `_`, for `_italic_`. */
  emphasis?: Marker | null | undefined
  /** Default: `*`, for `**bold**`. */
  strong?: Marker | null | undefined
}

declare module 'unified' {
  interface Settings {
    normalizeEmphasis?: NormalizeEmphasisOptions
  }
}

const rules: Rules<NormalizeEmphasisOptions> = {
  emphasis: is.oneOf('*', '_'),
  strong: is.oneOf('*', '_')
}

/** Plain words that JavaScript, Python and test runners put between `__`. */
const wellKnownNames = new Set(
  `proto dirname filename init main name all call doc dict class new str repr len
  iter next get set enter exit file module version slots tests test mocks
  snapshots fixtures generated pycache typename`.split(/\s+/)
)

/** Gives emphasis and strong emphasis one marker each. */
export const normalizeEmphasis: Plugin<
  [(NormalizeEmphasisOptions | null)?],
  Node
> = function (given) {
  const {emphasis = '_', strong = '*'} = pluginOptions(
    this,
    'normalizeEmphasis',
    rules,
    given
  )

  const markers = {emphasis, strong}
  const unasked = (['emphasis', 'strong'] as const).filter(
    (kind) => this.data('keepsOwnMarkers') && !given?.[kind]
  )
  const others = [other(emphasis), other(strong).repeat(2)]
  const hasOtherMarker = (text: string): boolean =>
    others.some((marker) => mayPair(text, marker))

  const handlers = {
    emphasis: withMarker('emphasis'),
    strong: withMarker('strong')
  }
  extendSyntax(this, 'toMarkdownExtensions', [{handlers}])

  return function (tree, file) {
    const root = tree as AnyRoot
    const source = String(file).replace(isSourceTree(root) ? '' : /^\uFEFF/, '')
    let names: Set<string> | undefined
    const isUsed = (name: string): boolean =>
      isSourceTree(root) && (names ??= underscoredNames(root)).has(name)

    const meant = new Set(
      unasked.length > 0 ? meantIn(root, source, markers, unasked) : []
    )
    const inLabels = new Set<AnyNode>()

    function normalize(node: AnyNode, parent: AnyNode, index: number): void {
      if (!node.children) return
      if (inLabels.has(parent)) inLabels.add(node)
      for (const child of labelledIn(node)) inLabels.add(child)
      if (!isAttention(node) || inLabels.has(node) || meant.has(node)) return
      const marker = markers[node.type]
      if (markerOf(node, source) === marker) return
      const siblings = parent.children!
      const touching = [
        // In `_a *b* c_`, only the other marker shows the nesting.
        index === 0 ||
        index === siblings.length - 1 ||
        parent.type === node.type
          ? parent
          : undefined,
        siblings[index - 1],
        siblings[index + 1],
        node.children![0],
        node.children!.at(-1)
      ]

      if (
        standsApart(siblings, index) &&
        readsAsProse(node, isUsed) &&
        !touching.some(
          (other) => isAttention(other) && markerOf(other, source) === marker
        )
      ) {
        node.data = {...node.data, marker}
      }
    }

    if (isSourceTree(root)) {
      for (const {children} of candidateComments(root, hasOtherMarker))
        for (const section of children) walk(section, normalize)
    } else {
      // remark-stringify would give its own marker to what keeps the author's.
      walk(root, (node, parent, index) => {
        normalize(node, parent, index)
        if (isAttention(node))
          node.data = {...node.data, marker: markerOf(node, source)}
      })
    }
  }
}

/** A text with fewer blocks and fewer emphases than these shows no habit. */
const leastForHabit = {blocks: 8, uses: 3}

/** A use of the other marker is a slip if the wanted marker is this many times as common. */
const weightOfSlip = 3

type Kind = 'emphasis' | 'strong'

/** The emphasis in a Markdown file that keeps its marker, since that marker is the file's habit. */
function meantIn(
  root: AnyNode,
  source: string,
  markers: Record<Kind, Marker>,
  kinds: Kind[]
): AnyNode[] {
  const all: AnyNode[] = []
  const doubled: AnyNode[] = []

  walk(root, (node: AnyNode) => {
    if (!isAttention(node)) return
    all.push(node)
    // `***both***` is one mark to its author.
    if (node.children!.length === 1 && isAttention(node.children![0]))
      doubled.push(node, node.children![0])
  })

  if (
    all.length < leastForHabit.uses &&
    root.children!.length < leastForHabit.blocks
  )
    return []

  return kinds.flatMap((kind) => {
    const uses = all.filter(({type}) => type === kind)
    const others = uses.filter(
      (node) => markerOf(node, source) !== markers[kind]
    )
    const areSlips = uses.length - others.length >= others.length * weightOfSlip
    return areSlips ? doubled.filter(({type}) => type === kind) : others
  })
}

/**
 * The children whose spelling is part of a name: in `[*a* b]`, whose definition
 * may be elsewhere, and in the wiki link `[[The *Puffin*]]`.
 */
function labelledIn(parent: AnyNode & {referenceType?: string}): AnyNode[] {
  const children = parent.children!
  if (parent.type === 'linkReference')
    return parent.referenceType === 'full' ? [] : children
  if (children.length < 3) return []
  const labelled: AnyNode[] = []
  let open: AnyNode[] | undefined

  for (const child of children) {
    if (child.type !== 'text') {
      open?.push(child)
      continue
    }

    for (const [bracket] of valueOf(child).matchAll(/[[\]]/g)) {
      if (bracket === ']' && open) labelled.push(...open)
      open = bracket === '[' ? (open ?? []) : undefined
    }
  }

  return labelled
}

/** Whether a marker occurs twice, the second time touching the text before it. */
function mayPair(text: string, marker: string): boolean {
  let at = text.indexOf(marker)

  while (at !== -1) {
    at = text.indexOf(marker, at + marker.length)
    if (at !== -1 && !' \n'.includes(text[at - 1]!)) return true
  }

  return false
}

const other = (marker: Marker): Marker => (marker === '*' ? '_' : '*')

/** Has remark-stringify write a node with the marker in its data. */
function withMarker(type: 'emphasis' | 'strong'): Handle {
  const markerIn = ({data}: AnyNode, {options}: State): Marker =>
    data?.marker === '_' || data?.marker === '*'
      ? data.marker
      : (options[type] ?? '*')

  const handle: Handle = (node, parent, state, info) => {
    const usual = state.options[type]
    state.options[type] = markerIn(node, state)
    const text = defaultHandlers[type](node, parent, state, info)
    state.options[type] = usual
    return text
  }

  return Object.assign(handle, {
    peek: (node: AnyNode, _: unknown, state: State) => markerIn(node, state)
  })
}

const isAttention = (
  node: AnyNode | undefined
): node is AnyNode & {type: 'emphasis' | 'strong'} =>
  node?.type === 'emphasis' || node?.type === 'strong'

const markerOf = (node: AnyNode, source: string): string | undefined =>
  node.data?.marker ?? source[node.position?.start.offset ?? -1]

/** A node's text, with a letter for each part that is not text. */
const textOf = (node: AnyNode): string =>
  node.type === 'text'
    ? valueOf(node)
    : node.type === 'break'
      ? '\n'
      : (node.children?.map(textOf).join('') ?? 'x')

/** How far back an open `<code>` is looked for. */
const reach = 20

/** Whether emphasis is clear of words, paths, formulas and code, where `*` and `_` are not interchangeable. */
function standsApart(siblings: AnyNode[], index: number): boolean {
  const [previous, next] = [siblings[index - 1], siblings[index + 1]]
  const html = siblings
    .slice(Math.max(0, index - reach), index)
    .findLast(
      (node) =>
        node.type === 'html' &&
        /^<\/?(?:code|pre|tt|kbd|samp)\b/i.test(valueOf(node))
    )

  return (
    /(?:^|\s)[(["'“‘]*$|[—–]$/.test(
      previous ? textOf(previous).slice(-8) : ''
    ) &&
    /^[.,;:!?)\]"'”’]*(?:\s|$)|^[—–]|^['’-]\p{L}/u.test(
      next ? textOf(next).slice(0, 8) : ''
    ) &&
    !(previous && /(?:^|\s)\/\/\s/.test(textOf(previous))) &&
    (!html || valueOf(html).startsWith('</'))
  )
}

function readsAsProse(
  node: AnyNode,
  isUsed: (name: string) => boolean
): boolean {
  const text = textOf(node)
  // A glob, a product, or a marker that could pair up with the new ones.
  if (/^[^\p{L}\p{N}("'“‘]|[/\\(+=-]$|[*_]/u.test(text)) return false
  if (!/^[\p{L}\p{N}$]+$/u.test(text) || node.children![0]?.type !== 'text')
    return true
  if (node.type === 'emphasis') return !isUsed(`_${text}_`)
  return (
    /^\p{L}[\p{Ll}\p{Lo}]*$/u.test(text) &&
    !wellKnownNames.has(text) &&
    !isUsed(`__${text}__`)
  )
}

/** The names between underscores that a file has outside its doc comments. */
const underscoredNames = (root: Root): Set<string> =>
  new Set(codeOf(root).match(/(?<![\w$])_[\w$]+_(?![\w$])/g))

const valueOf = (node: AnyNode): string =>
  'value' in node ? String(node.value) : ''
