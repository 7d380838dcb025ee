import type {PhrasingContent} from 'mdast'
import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  linkOf,
  replaceNodes,
  useProject,
  type DocComment,
  type InlineTag,
  type ProjectSymbol,
  type ProjectView,
  type Root,
  resolveLink
} from '../../../pipeline/kit.js'
import {parseNamePath} from '../../../syntax/name-paths.js'
import {isAddress, joinLinkLabels} from '../../shared/links.js'
import {inlineCode, text} from '../../shared/nodes.js'
import {createReporter, type Reporter} from '../../shared/report.js'
import {referenceTo} from './references.js'

/** Writes each link so that API Extractor finds its target, or else as code. */
export const qualifyLinks: Plugin<[], Root> = function () {
  const projectOf = useProject(this)

  return (root, file) => {
    const view = projectOf(root, file)

    for (const comment of editableComments(root)) {
      const reporter = createReporter(root, file, comment)
      joinLinkLabels(comment)
      replaceNodes(comment, (node) =>
        node.type === 'inlineTag'
          ? qualify(node, comment, view, reporter)
          : undefined
      )
    }
  }
}

/** TSDoc allows no summary and no remarks beside `{@inheritDoc}`. */
function mayInherit(comment: DocComment): boolean {
  const [first] = comment.children
  const blocks = first?.type === 'description' ? first.children : []
  const [only] = blocks
  return (
    findTags(comment, 'remarks').length === 0 &&
    (!only ||
      (blocks.length === 1 && 'children' in only && only.children.length === 1))
  )
}

function symbolsOf(
  target: string,
  comment: DocComment,
  view: ProjectView
): ProjectSymbol[] {
  const symbols = resolveLink(view, comment, target)
  const {module, prefix} = parseNamePath(target)
  if (symbols.length > 0 || module === undefined) return symbols
  // Declaration files mostly lose their `@module`, but a module is named as its file.
  const name = target.slice(prefix.length + 1)
  const stem = `/${module.split('/').at(-1)}.`
  const files = view.index.files.filter((file) => file.includes(stem))
  const found = files
    .map((file) =>
      view.index.resolve(name, file).filter((one) => one.file === file)
    )
    .filter((inFile) => inFile.length > 0)
  return found.length === 1 ? found[0]! : []
}

function qualify(
  node: InlineTag,
  comment: DocComment,
  view: ProjectView,
  {note}: Reporter
): PhrasingContent[] | undefined {
  const link = linkOf(node)
  if (!link || isAddress(link.target)) return undefined
  const {target, label} = link
  const path = parseNamePath(target.replace(/^[!?]/, ''))
  // These lead to another package or a file, or the author has written them for TSDoc.
  if (
    path.prefix.endsWith('#') ||
    path.steps.some(({selector}) => /^\d/.test(selector ?? '')) ||
    /^(?:mailto:|\.{0,2}\/)/.test(target)
  )
    return undefined

  const symbols = symbolsOf(target.replace(/^[!?]/, ''), comment, view)
  if (symbols.length === 0 && (view.isAlone || isPackage(target, view)))
    return undefined
  const wanted = path.steps.at(-1)?.selector
  const symbol =
    symbols.find(({kind}) => kind === (wanted ?? 'class')) ??
    symbols.find(({isVirtual}) => !isVirtual)
  const reference = symbol && referenceTo(view, symbol)
  const inherits = node.tag.toLowerCase() === 'inheritdoc'
  const lead = inherits ? [text('See ')] : []

  if (!reference) {
    note(
      node,
      'unlinkable',
      `API Extractor cannot link to \`${target}\`, so it is now code`
    )
    return label && label !== target
      ? [...lead, text(`${label} (`), inlineCode(target), text(')')]
      : [...lead, inlineCode(target)]
  }

  if (inherits && mayInherit(comment))
    return [{...node, tag: 'inheritDoc', value: reference}]
  const shown =
    label ||
    (reference === target
      ? ''
      : target.slice(path.prefix.length).replace(/^[#.~]/, ''))
  const value = shown ? `${reference} | ${shown}` : reference
  return [...lead, {...node, tag: 'link', value}]
}

/** `vans#Van` names a package if the file imports one of that name. */
const isPackage = (target: string, {index, path}: ProjectView): boolean =>
  index
    .summaryOf(path)!
    .imports.some(([, {from}]) => from && target.startsWith(`${from}#`))
