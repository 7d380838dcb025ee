import type {Plugin} from 'unified'
import {
  appendDescription,
  editableComments,
  findTags,
  hasTrait,
  isJavaScript,
  removeTags,
  settingsOf,
  walk,
  type BlockTag,
  type DocComment,
  type Root,
  type TagDefinition,
  type TagTable
} from '../../../pipeline/kit.js'
import {fenceForGood} from '../../shared/examples.js'
import {
  bodyOf,
  inlineCode,
  paragraph,
  prefixBody,
  text
} from '../../shared/nodes.js'
import {createReporter, type Reporter} from '../../shared/report.js'
import {fenceLooseCode, flattenBlocks, unquote} from './blocks.js'
import {defineTag} from './definitions.js'
import {conformParameters} from './parameters.js'
import {conformPhrasing, escapeLiteral} from './phrasing.js'
import {isExample} from '../../shared/tags.js'

export type {TsdocSyntaxKind} from './definitions.js'

/** To TSDoc, a synonym such as `@return` is an unknown tag. */
function tsdocKindOf(table: TagTable, {tag}: BlockTag): TagDefinition['tsdoc'] {
  const known = table.get(tag)
  return known?.tag === tag ? known.tsdoc : undefined
}

/** Makes comments valid TSDoc: hyphens, names, escapes, fences and code spans. */
export const strictTsdoc: Plugin<[], Root> = function () {
  return (root, file) => {
    const table = settingsOf(this).tags

    const language = isJavaScript(file.path) ? 'js' : 'ts'
    const emptied = new Set<DocComment>()

    for (const comment of editableComments(root)) {
      if (comment.children.length === 0) continue
      const reporter = createReporter(root, file, comment)

      for (const section of comment.children) unquote(section, reporter)
      conformParameters(comment, table, reporter)
      mergeRepeats(comment, table)
      for (const tag of findTags(comment))
        conformTag(root, comment, tag, {table, language}, reporter)

      for (const section of comment.children) {
        fenceLooseCode(root, section)
        // The steps above parse some text anew, which can bring out further
        // block quotes.
        unquote(section, reporter)
        conformPhrasing(root, section)
        flattenBlocks(section)

        if (section.type === 'blockTag' && !tsdocKindOf(table, section))
          defineTag(file, section, reporter)

        walk(section, (node) => {
          if (node.type === 'inlineTag') defineTag(file, node, reporter)
        })
      }

      if (comment.children.length === 0) emptied.add(comment)
    }

    root.children = root.children.filter((comment) => !emptied.has(comment))
  }
}

/** Of a repeated section, TSDoc would keep only the last. */
function mergeRepeats(comment: DocComment, table: TagTable): void {
  const tags = findTags(comment).filter((tag) => hasTrait(table, tag, 'once'))

  for (const name of new Set(tags.map(({tag}) => tag))) {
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
  {table, language}: {table: TagTable; language: string},
  reporter: Reporter
): void {
  if (hasTrait(table, tag, 'foreignText') || tag.unreadable) return
  const isModifier = tsdocKindOf(table, tag) === 'modifier'

  if (tag.typeExpression !== undefined) {
    tag.children = bodyOf(tag)
    tag.value = undefined
    if (tag.typeExpression.trim())
      prefixBody(tag.children, inlineCode(tag.typeExpression))
    tag.typeExpression = undefined
  }

  if (isExample(table, tag)) {
    fenceForGood(root, tag, language)
  } else if (tag.tag === 'deprecated' && tag.children.length === 0) {
    reporter.doubt(
      tag,
      'bare-deprecated',
      'TSDoc wants text after `@deprecated`: say what to use instead'
    )
    tag.children = [paragraph(text('Do not use.'))]
  } else if (isModifier || hasTrait(table, tag, 'describes')) {
    // After a modifier, text would join whatever section came before.
    appendDescription(comment, bodyOf(tag))
    Object.assign(tag, {children: [], value: undefined, hyphen: undefined})
    if (!isModifier) removeTags(comment, (other) => other === tag)
  } else if (tag.value) {
    tag.value = escapeLiteral(tag.value, tag.tag === 'defaultValue')
  }
}
