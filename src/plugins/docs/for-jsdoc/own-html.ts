// The HTML that an author wrote stays, since JSDoc shows it.
import {
  replaceNodes,
  walk,
  type Root,
  type Section
} from '../../../pipeline/kit.js'
import {setOf} from '../../../patterns.js'
import {paragraph, sourceOf, text} from '../../shared/nodes.js'

/** These are markup even with no closing tag. */
const unclosed = setOf('br hr img wbr p li dt dd tr th td')

/** Corrects what Markdown takes for HTML, and what it does not. */
export function sortOutHtml(root: Root, section: Section): void {
  let html = ''
  walk(section, (node) => {
    if (node.type === 'html') html += node.value.toLowerCase()
  })
  if (!html) return
  const all = html + sourceOf(root, section).toLowerCase()

  replaceNodes(section, (node, parent) => {
    // The rows of an HTML table are no code for being indented below a blank line.
    if (node.type === 'code' && parent === section) {
      const isRow = /^<\/?(?:t[rhd]|tbody|thead|li|d[td])\b/i.test(node.value)
      return isRow && !/^\s*[`~]/.test(sourceOf(root, node) || '`')
        ? {type: 'html', value: node.value}
        : undefined
    }

    if (node.type !== 'html') return undefined
    const name = /^\s*<([\w-]+)/.exec(node.value)?.[1]!.toLowerCase()
    if (!name || unclosed.has(name) || all.includes(`</${name}`))
      return undefined
    // A browser would show nothing of the `<T>` in `Array<T>`.
    const isBlock =
      parent === section || /^(?:listItem|blockquote)$/.test(parent.type)
    return isBlock ? paragraph(text(node.value)) : text(node.value)
  })
}
