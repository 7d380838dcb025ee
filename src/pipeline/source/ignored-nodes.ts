import {readIgnoreDirective} from '../../syntax/ignore-directives.js'
import {lastAtMost} from '../text.js'
import {endOf, startOf, type Estree, type EstreeNode} from './estree.js'
import {opensLine} from './placement.js'

type Range = [start: number, end: number]

const notChildren = /^(?:parent|tokens|loc|range|extra)$|omments$/

const childrenOf = (node: EstreeNode): EstreeNode[] =>
  Object.entries(node)
    .flatMap(([key, value]) =>
      notChildren.test(key) ? [] : (value as unknown)
    )
    .filter(
      (child): child is EstreeNode =>
        typeof (child as EstreeNode | null)?.type === 'string'
    )

/** The node that Prettier would attach a comment to. */
function nodeAt(
  text: string,
  root: EstreeNode,
  [start, end]: Range
): EstreeNode | undefined {
  let siblings: EstreeNode[] = []

  for (let node: EstreeNode | undefined = root; node;) {
    // In JSX the directive has braces of its own, and means the next element.
    if (
      node.type === 'JSXExpressionContainer' &&
      childrenOf(node)[0]?.type === 'JSXEmptyExpression'
    )
      break
    siblings = childrenOf(node).filter(({type}) => type !== 'JSXText')
    node = siblings.find(
      (child) =>
        child.type === 'Program' ||
        (startOf(child) <= start && end <= endOf(child))
    )
  }

  siblings.sort((a, b) => startOf(a) - startOf(b))
  const trails =
    !opensLine(text, start) && /^[ \t]*[\r\n]/.test(text.slice(end, end + 80))
  return (
    (trails ? siblings.findLast((node) => endOf(node) <= start) : undefined) ??
    siblings.find((node) => startOf(node) >= end)
  )
}

/** The ranges of the nodes that `prettier-ignore` has Prettier copy. */
export function ignoredNodes(text: string, estree: Estree): Range[] {
  if (!text.includes('prettier-ignore')) return []

  let outline: EstreeNode[] | undefined
  let program: EstreeNode | undefined

  /** Most directives stand between statements, where the ranges of those are enough and the tree need not be built. */
  function treeAround(start: number): EstreeNode {
    const body = (outline ??=
      estree.statements?.().map((range) => ({type: 'Statement', ...range})) ??
      [])
    const last = body[lastAtMost(body, start, startOf)]
    return last && endOf(last) <= start
      ? ({type: 'Program', body} as EstreeNode)
      : (program ??= estree.program())
  }

  return estree.comments.flatMap((comment): Range[] => {
    const range: Range = [startOf(comment), endOf(comment)]
    const directive = readIgnoreDirective(text.slice(...range))
    // Prettier does not obey a directive that has more words after it.
    if (directive?.tool !== 'prettier' || directive.argument) return []
    const node = nodeAt(text, treeAround(range[0]), range)
    return node ? [[startOf(node), endOf(node)]] : []
  })
}
