import fs from 'node:fs'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfm} from 'micromark-extension-gfm'
import {visit} from 'unist-util-visit'

const markdownIn = (folder) =>
  fs
    .readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)

/** The pages of the manual, each with its mdast. */
export const pages = [
  'README.md',
  ...markdownIn('docs'),
  ...markdownIn('examples')
].map((path) => ({
  path,
  tree: fromMarkdown(fs.readFileSync(path, 'utf8'), {
    extensions: [gfm()],
    mdastExtensions: [gfmFromMarkdown()]
  })
}))

export const pageAt = (path) => pages.find((page) => page.path === path)

export function nodesIn(tree, type) {
  const nodes = []
  visit(tree, type, (node) => void nodes.push(node))
  return nodes
}

export const textOf = (node) =>
  node.value ?? node.children?.map(textOf).join('') ?? ''

/** The fences with a label after their language, such as `run`. */
export const fencesIn = (tree, label) =>
  nodesIn(tree, 'code').filter(({meta}) => meta === label)

/** The rows of the tables whose first column has this heading, as texts. */
export const rowsIn = (tree, heading) =>
  nodesIn(tree, 'table')
    .map(({children}) => children.map((row) => row.children.map(textOf)))
    .flatMap(([head, ...rows]) => (head[0] === heading ? rows : []))
