import type {AnyNode} from '../tree.js'

/** The words of a node, without its markup. */
export const plainText = (node: AnyNode): string =>
  node.children?.map(plainText).join('') ??
  ('value' in node ? String(node.value) : '')

/** Removes the indentation that all lines share, and blank lines at both ends. */
export function dedent(source: string): string {
  const lines = source
    .replace(/^(?:[ \t]*\n)+/, '')
    .trimEnd()
    .split('\n')
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity
  )
  return lines.map((line) => line.slice(margin)).join('\n')
}
