// API Extractor knows only TSDoc's tags. What the others say goes into `@remarks`.
import type {Plugin} from 'unified'
import {
  appendDescription,
  createTag,
  editableComments,
  findTags,
  hasTrait,
  insertTag,
  parseBody,
  parseSections,
  plainText,
  removeTags,
  settingsOf,
  writtenName,
  type BlockTag,
  type BodyContent,
  type DocComment,
  type Root,
  type TagTable
} from '../../../pipeline/kit.js'
import {setOf} from '../../../patterns.js'
import {
  bodyOf,
  inlineCode,
  paragraph,
  prefixBody,
  sourceOf,
  text
} from '../../shared/nodes.js'

/** API Extractor defines these beside TSDoc's own. */
const ownTags = setOf('betaDocumentation internalRemarks preapproved')

/** `migrateClosure` and `strictTsdoc` turn these into TSDoc, or find them in the code. */
const migrated = setOf(`template property default defaultvalue final inheritDoc
  inheritdoc description summary classdesc type this satisfies overload abstract
  extends augments implements const constant constructor`)

/** A declaration file has the code that these stand for. */
const declared = setOf(`typedef callback enum interface record namespace member
  var generator`)

const labels = new Map([
  ['todo', 'To do'],
  ['emits', 'Fires'],
  ['listens', 'Listens to'],
  ['api', 'API']
])

/** Writes the tags that TSDoc lacks as labelled paragraphs. */
export const labelForeignTags: Plugin<[], Root> = function () {
  return (root) => {
    const table = settingsOf(this).tags
    const emptied = new Set<DocComment>()

    for (const comment of root.children) readBanner(root, comment)

    for (const comment of editableComments(root)) {
      if (comment.children.length === 0) continue
      convertTags(comment, table)
      if (comment.children.length === 0) emptied.add(comment)
    }

    root.children = root.children.filter((comment) => !emptied.has(comment))
  }
}

/** `/***` hides a comment from JSDoc, but TypeScript hands it to API Extractor. */
function readBanner(root: Root, comment: DocComment): void {
  if (comment.verbatim !== 'banner' || !comment.documents) return
  if (findTags(comment).length === 0) return
  comment.verbatim = undefined
  comment.children = parseSections(
    sourceOf(root, comment).replace(/^\/\*+/, '/**')
  )
}

function convertTags(comment: DocComment, table: TagTable): void {
  const labelled = new Map<string, BodyContent[][]>()

  removeTags(comment, 'import')

  for (const tag of findTags(comment)) {
    const name = tag.tag
    const isEmpty = !tag.value && tag.children.length === 0

    if (tag.unreadable || !/^[a-z][\w-]*$/i.test(name)) {
      // A line may just happen to open with `@scope/name`.
      const body = bodyOf(tag)
      prefixBody(body, inlineCode(`@${name}`))
      appendDescription(comment, body)
    } else if (isEmpty && hasTrait(table, tag, 'value')) {
      // A bare `@default` asks JSDoc to show the value in the code, which a declaration lacks.
    } else if (
      table.get(name)?.bareType &&
      /^\S+$/.test(wordsOf(tag)) &&
      !tag.typeExpression
    ) {
      // `@type Boolean` has no prose to keep.
    } else if (
      table.get(name)?.tsdoc ||
      ownTags.has(name) ||
      migrated.has(name)
    ) {
      continue
    } else if (name === 'link' && tag.value) {
      const [, target, rest] = /^(\S+)([^]*)/.exec(tag.value)!
      const link = target!.startsWith('{') ? target : `{@link ${target}}`
      insertTag(comment, createTag('see', {text: link + rest!}), {after: tag})
    } else if (name === 'desc' || table.get(name)?.group === 'summary') {
      if (name !== 'desc' && hasTrait(table, tag, 'aboutFile')) continue
      appendDescription(comment, bodyOf(tag))
    } else if (isSaidByCode(comment, tag, table)) {
      appendDescription(comment, proseOf(tag))
    } else {
      const label =
        labels.get(name.toLowerCase()) ?? name[0]!.toUpperCase() + name.slice(1)
      // Text after a flag such as `@private` is about the subject, not about the flag.
      const isFlag = table.get(name)?.group === 'modifier'
      if (isFlag) appendDescription(comment, bodyOf(tag))
      labelled.set(label, [
        ...(labelled.get(label) ?? []),
        isFlag ? [] : saidBy(tag)
      ])
    }

    removeTags(comment, (other) => other === tag)
  }

  addRemarks(comment, [...labelled].flatMap(toParagraphs))
}

const wordsOf = (tag: BlockTag): string => tag.value ?? plainText(tag)

const isSaidByCode = (
  {documents}: DocComment,
  tag: BlockTag,
  table: TagTable
): boolean =>
  declared.has(tag.tag) ||
  hasTrait(table, tag, 'unlisted') ||
  hasTrait(table, tag, 'instructsTool') ||
  Boolean(documents?.modifiers.includes(tag.tag))

/** One word after such a tag is the name of its subject. More is a description. */
function proseOf(tag: BlockTag): BodyContent[] {
  if (!tag.value) return tag.children
  const [first = '', ...lines] = tag.value.split('\n')
  return parseBody(/\S\s+\S/.test(first) ? tag.value : lines.join('\n'))
}

function saidBy(tag: BlockTag): BodyContent[] {
  const body = bodyOf(tag)
  if (tag.name) prefixBody(body, inlineCode(writtenName(tag)))
  if (tag.typeExpression) prefixBody(body, inlineCode(tag.typeExpression))
  return body
}

/** `**Since:** 2.0`, or a list below the label if the tag is repeated. */
function toParagraphs([label, all]: [string, BodyContent[][]]): BodyContent[] {
  const bodies = all.filter((body) => body.some((block) => plainText(block)))
  const words = label + (bodies.length > 0 ? ':' : '.')
  const strong = {type: 'strong' as const, children: [text(words)]}

  if (bodies.length > 1) {
    const children = bodies.map((body) => ({
      type: 'listItem' as const,
      spread: false,
      children: body
    }))
    return [paragraph(strong), {type: 'list', spread: false, children}]
  }

  const [body = []] = bodies
  prefixBody(body, strong)
  return body
}

/** Unlike the summary, remarks stay out of the tables that list members. */
function addRemarks(comment: DocComment, blocks: BodyContent[]): void {
  if (blocks.length === 0) return
  const remarks = findTags(comment, 'remarks').at(-1)
  if (remarks && !remarks.value) remarks.children.push(...blocks)
  else if (comment.fixedLines) appendDescription(comment, blocks)
  else
    insertTag(
      comment,
      createTag('remarks', {children: blocks, spacing: {beforeBody: '\n'}})
    )
}
