import type {PhrasingContent} from 'mdast'
import type {Plugin} from 'unified'
import {
  editableComments,
  is,
  isJavaScript,
  pluginOptions,
  replaceNodes,
  type Declaration,
  type DocComment,
  type InlineTag,
  type Root,
  type Rules
} from '../../pipeline/kit.js'
import {parseNamePath} from '../../syntax/name-paths.js'
import {
  convertCodeTags,
  isAddress,
  joinLinkLabels,
  readLink
} from '../shared/links.js'
import {inlineCode, text} from '../shared/nodes.js'
import {isTypeDocReference, toReference} from '../shared/references.js'
import {createReporter, type Reporter} from '../shared/report.js'

export interface NormalizeLinksOptions {
  /**
   * `tsdoc` (the default) writes every target as TSDoc's grammar has it, `typedoc`
   * as TypeDoc's has it, and `keep` only completes `#member`. `auto` keeps those
   * of JavaScript files, and in others suits both TSDoc and TypeDoc where it can.
   */
  targets?: 'tsdoc' | 'typedoc' | 'keep' | 'auto' | null | undefined
}

declare module 'unified' {
  interface Settings {
    normalizeLinks?: NormalizeLinksOptions
  }
}

const rules: Rules<NormalizeLinksOptions> = {
  targets: is.oneOf('tsdoc', 'typedoc', 'keep', 'auto')
}

/** Writes every kind of link tag as `{@link target | text}`, and `{@code}` as Markdown. */
export const normalizeLinks: Plugin<[(NormalizeLinksOptions | null)?], Root> =
  function (given) {
    const {targets = 'tsdoc'} = pluginOptions(
      this,
      'normalizeLinks',
      rules,
      given
    )

    return function (root, file) {
      const style =
        targets === 'auto' && isJavaScript(file.path) ? 'keep' : targets

      for (const comment of editableComments(root)) {
        const reporter = createReporter(root, file, comment)
        convertCodeTags(comment)
        joinLinkLabels(comment)
        replaceNodes(comment, (node) =>
          node.type === 'inlineTag'
            ? convertLink(node, root, comment, style, reporter)
            : undefined
        )
      }
    }
  }

/** The class that `#member` is a member of, seen from a declaration. */
function ownerOf(
  declaration: Declaration | null | undefined
): string | undefined {
  if (!declaration) return undefined
  const {kind, name = '', parent} = declaration
  if (name.includes('.prototype.')) return name.split('.prototype.')[0]
  if (kind === 'class' || kind === 'interface') return declaration.name
  if (parent) return ownerOf(parent)
  // `a.B` is a constructor, and `a.B.c` one of its static members.
  return /^(?:[\w$]+\.)*?[A-Z][\w$]*(?=\.|$)/.exec(name)?.[0]
}

type Targets = NonNullable<NormalizeLinksOptions['targets']>

/** `A.b` leads to a static member first, so it stands for `A#b` only where the file shows that there is none. */
function needsInstanceMark({declarations}: Root, target: string): boolean {
  const {steps} = parseNamePath(target)
  if (steps.length < 2 || steps.at(-1)!.mark !== '#') return false
  const [owner, member] = steps.slice(-2).map(({name}) => name)

  return (
    !declarations.some(({name}) => name === owner) ||
    declarations.some(
      ({name, parent, modifiers}) =>
        name === member &&
        parent?.name === owner &&
        (modifiers.includes('static') || parent?.kind === 'namespace')
    )
  )
}

function referenceFor(
  root: Root,
  target: string,
  targets: Targets
): string | undefined {
  if (targets === 'tsdoc') return toReference(target)
  const marked = target
    .replaceAll('.prototype.', '#')
    .replace(/(?<=[\w$])\(.*\)$/, '')
  const own =
    isTypeDocReference(marked) && !marked.startsWith('#') ? marked : undefined
  const prefersOwn = targets === 'typedoc' || needsInstanceMark(root, marked)
  return (prefersOwn ? own : undefined) ?? toReference(target) ?? own
}

function convertLink(
  node: InlineTag,
  root: Root,
  comment: DocComment,
  targets: Targets,
  reporter: Reporter
): PhrasingContent[] | undefined {
  const link = readLink(node)
  if (!link) return undefined
  const {label} = link
  let target: string | undefined = link.target.replace(/^[!?]/, '')
  if (target.startsWith('#'))
    target = (ownerOf(comment.documents) ?? '') + target

  if (targets === 'keep') target = target.replace(/^#+(?=[^#])/, '')
  else if (!isAddress(target)) target = referenceFor(root, target, targets)

  if (target === undefined || /[{}]/.test(target + label)) {
    if (/^(?:mailto:|\.{0,2}\/)/.test(link.target)) {
      return [
        {
          type: 'link',
          url: link.target.replace('@', '%40'),
          children: [text(label || link.target)]
        }
      ]
    }

    reporter.doubt(
      node,
      'unlinkable',
      `Cannot link to \`${link.target}\`, so it is now code`
    )
    return label
      ? [text(`${label} (`), inlineCode(link.target), text(')')]
      : [inlineCode(link.target)]
  }

  // A reference drops `.prototype` and arguments, so the label shows the target as it was.
  const shown =
    label ||
    (target !== link.target &&
    /\.prototype\.|\(.+\)$/.test(link.target) &&
    !target.includes('(')
      ? link.target
      : '')
  // TypeDoc shows the text of this one as code.
  if (targets !== 'typedoc' || node.tag !== 'linkcode') node.tag = 'link'
  node.value = shown ? `${target} | ${shown}` : target
  return undefined
}
