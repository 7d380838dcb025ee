import type {Plugin} from 'unified'
import {
  appendDescription,
  editableComments,
  findTags,
  isJavaScript,
  printBody,
  removeTags,
  walk,
  type BlockTag,
  type DocComment,
  type InlineTag,
  type Root
} from '../../../pipeline/kit.js'
import {fenceExample} from '../../shared/examples.js'
import {
  bodyOf,
  hasNode,
  inlineCode,
  paragraph,
  prefixBody,
  text
} from '../../shared/nodes.js'
import {createReporter, type Reporter} from '../../shared/report.js'
import {fenceLooseCode, flattenBlocks, unquote} from './blocks.js'
import {conformParameters} from './parameters.js'
import {conformPhrasing, escapeLiteral} from './phrasing.js'

export type TsdocSyntaxKind = 'block' | 'modifier' | 'inline'

declare module 'vfile' {
  interface DataMap {
    /** The tags of a file that a tsdoc.json has to define. */
    tsdocTags: Record<string, TsdocSyntaxKind>
  }
}

const modifiers =
  /^(?:public|beta|alpha|internal|experimental|override|virtual|sealed|readonly|eventProperty|packageDocumentation)$/
const blocks =
  /^(?:param|typeParam|returns|throws|remarks|privateRemarks|example|see|deprecated|defaultValue|decorator)$/
const inlines = /^(?:link|inheritDoc|label)$/

/** Text that other tools read: translators' notes and YAML. */
const foreign = /^(?:desc|meaning|alternateMessageId|openapi|swagger)$/

/** Makes comments valid TSDoc: hyphens, names, escapes, fences and code spans. */
export const strictTsdoc: Plugin<[], Root> = function () {
  return function (root, file) {
    const language = isJavaScript(file.path) ? 'js' : 'ts'
    const emptied = new Set<DocComment>()

    for (const comment of editableComments(root)) {
      if (comment.children.length === 0) continue
      const reporter = createReporter(root, file, comment)

      function define(node: BlockTag | InlineTag, kind: TsdocSyntaxKind): void {
        reporter.note(
          node,
          'custom-tag',
          `TSDoc has no \`@${node.tag}\`: define it in tsdoc.json`
        )
        if (!/^[A-Za-z][A-Za-z\d]*$/.test(node.tag)) return
        const known = (file.data.tsdocTags ??= {})
        if (known[`@${node.tag}`] !== 'block') known[`@${node.tag}`] = kind
      }

      for (const section of comment.children) unquote(section, reporter)
      conformParameters(comment, reporter)
      mergeRepeats(comment)
      for (const tag of findTags(comment))
        conformTag(root, comment, tag, language, reporter)

      for (const section of comment.children) {
        fenceLooseCode(root, section)
        // What was read again, or was a literal, may have quotes too.
        unquote(section, reporter)
        conformPhrasing(root, section)
        flattenBlocks(section)

        if (
          section.type === 'blockTag' &&
          !modifiers.test(section.tag) &&
          !blocks.test(section.tag)
        ) {
          define(
            section,
            section.value || section.children.length > 0 ? 'block' : 'modifier'
          )
        }

        walk(section, (node) => {
          if (
            node.type === 'inlineTag' &&
            !inlines.test((node as InlineTag).tag)
          )
            define(node as InlineTag, 'inline')
        })
      }

      if (comment.children.length === 0) emptied.add(comment)
    }

    root.children = root.children.filter((comment) => !emptied.has(comment))
  }
}

/** Of a repeated section, TSDoc would keep only the last. */
function mergeRepeats(comment: DocComment): void {
  for (const name of ['returns', 'remarks', 'deprecated']) {
    const [first, ...others] = findTags(comment, name).filter(
      ({unreadable}) => !unreadable
    )
    if (others.length === 0) continue
    first!.children = [first!, ...others].flatMap(bodyOf)
    first!.value = undefined
    removeTags(comment, (tag) => others.includes(tag))
  }
}

function conformTag(
  root: Root,
  comment: DocComment,
  tag: BlockTag,
  language: string,
  reporter: Reporter
): void {
  if (foreign.test(tag.tag) || tag.unreadable) return

  if (tag.typeExpression !== undefined) {
    tag.children = bodyOf(tag)
    tag.value = undefined
    if (tag.typeExpression.trim())
      prefixBody(tag.children, inlineCode(tag.typeExpression))
    tag.typeExpression = undefined
  }

  if (tag.tag === 'example') {
    // Once its stray fence is escaped, this would be read as a bare example.
    if (tag.children.length > 0 && tag.position && !hasNode(tag, 'code'))
      tag.value = printBody(root, tag.children)
    fenceExample(tag, language)
  } else if (tag.tag === 'deprecated' && tag.children.length === 0) {
    reporter.doubt(
      tag,
      'bare-deprecated',
      'TSDoc wants text after `@deprecated`: say what to use instead'
    )
    tag.children = [paragraph(text('Do not use.'))]
  } else if (
    modifiers.test(tag.tag) ||
    /^(?:description|summary|classdesc)$/.test(tag.tag)
  ) {
    // After a modifier, text would join whatever section came before.
    appendDescription(comment, bodyOf(tag))
    Object.assign(tag, {children: [], value: undefined, hyphen: undefined})
    if (!modifiers.test(tag.tag)) removeTags(comment, (other) => other === tag)
  } else if (tag.value) {
    tag.value = escapeLiteral(tag.value, tag.tag === 'defaultValue')
  }
}
