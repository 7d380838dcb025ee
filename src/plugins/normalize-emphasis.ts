import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {
  codeOf,
  editableComments,
  is,
  pluginOptions,
  walk,
  type AnyNode,
  type Root,
  type Rules
} from '../pipeline/kit.js'

type Marker = '*' | '_'

export interface NormalizeEmphasisOptions {
  /** Default: `_`, for `_italic_`. */
  emphasis?: Marker | null
  /** Default: `*`, for `**bold**`. */
  strong?: Marker | null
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
  Root
> = function (given) {
  const {emphasis = '_', strong = '*'} = pluginOptions(
    this,
    'normalizeEmphasis',
    rules,
    given
  )

  return function (root, file) {
    let names: Set<string> | undefined
    const isUsed = (name: string): boolean =>
      (names ??= underscoredNames(root)).has(name)

    function normalize(node: AnyNode, parent: AnyNode, index: number): void {
      if (!isAttention(node)) return
      const marker = node.type === 'strong' ? strong : emphasis
      if (markerOf(node, file) === marker) return
      const siblings = parent.children!
      const touching = [
        index === 0 || index === siblings.length - 1 ? parent : undefined,
        siblings[index - 1],
        siblings[index + 1],
        node.children![0],
        node.children!.at(-1)
      ]

      if (
        standsApart(siblings, index) &&
        readsAsProse(node, isUsed) &&
        !touching.some(
          (other) => isAttention(other) && markerOf(other, file) === marker
        )
      ) {
        node.data = {...node.data, marker}
      }
    }

    for (const comment of editableComments(root)) walk(comment, normalize)
  }
}

const isAttention = (
  node: AnyNode | undefined
): node is AnyNode & {type: 'emphasis' | 'strong'} =>
  node?.type === 'emphasis' || node?.type === 'strong'

const markerOf = (node: AnyNode, file: VFile): string | undefined =>
  node.data?.marker ?? String(file)[node.position?.start.offset ?? -1]

const valueOf = (node: AnyNode): string =>
  'value' in node ? String(node.value) : ''

/** A node's text, with a letter for each part that is not text. */
const textOf = (node: AnyNode): string =>
  node.type === 'text'
    ? valueOf(node)
    : node.type === 'break'
      ? '\n'
      : (node.children?.map(textOf).join('') ?? 'x')

/** How far back an open `<code>` is looked for. */
const reach = 20

/** Not inside a word, a path, a formula or code, where markers differ or are none. */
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
