// The tags that a tsdoc.json has to define, and those that it must not.
import type {VFile} from 'vfile'
import type {BlockTag, InlineTag} from '../../../pipeline/kit.js'
import type {Reporter} from '../../shared/report.js'

export type TsdocSyntaxKind = 'block' | 'modifier' | 'inline'

declare module 'vfile' {
  interface DataMap {
    /** The tags of a file that a tsdoc.json has to define. */
    tsdocTags: Record<string, TsdocSyntaxKind>
  }
}

// TSDoc's own names, in any case. A user's tag table cannot change them.
const standardInline = /^(?:link|inheritDoc|label)$/i
const standardBlock = new Set(
  `param typeparam returns throws remarks privateremarks example see deprecated
  defaultvalue decorator public beta alpha internal experimental override
  virtual sealed readonly eventproperty packagedocumentation jsx jsxruntime
  jsxfrag jsximportsource`.split(/\s+/)
)

function syntaxKindOf(node: BlockTag | InlineTag): TsdocSyntaxKind {
  if (node.type === 'inlineTag') return 'inline'
  return node.value || node.children.length > 0 ? 'block' : 'modifier'
}

/** Notes a tag for the tsdoc.json, unless TSDoc has it. */
export function defineTag(
  file: VFile,
  node: BlockTag | InlineTag,
  {note, doubt}: Reporter
): void {
  const {tag} = node
  const takesBraces = standardInline.test(tag)

  if (takesBraces || standardBlock.has(tag.toLowerCase())) {
    if (takesBraces !== (node.type === 'inlineTag'))
      doubt(
        node,
        'misused-tag',
        `TSDoc reads \`@${tag}\` only ${takesBraces ? 'in' : 'without'} braces`
      )
    return
  }

  note(node, 'custom-tag', `TSDoc has no \`@${tag}\`: define it in tsdoc.json`)
  if (!/^[A-Za-z][A-Za-z\d]*$/.test(tag)) return
  const known = (file.data.tsdocTags ??= {})
  if (known[`@${tag}`] === 'block') return
  known[`@${tag}`] = syntaxKindOf(node)
}
