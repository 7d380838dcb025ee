// What a comment has to say to a reader.
import {
  hasTrait,
  parseBody,
  plainText,
  preferredSpelling,
  type BlockTag,
  type BodyContent,
  type DocComment,
  type TagTable
} from '../../../pipeline/kit.js'
import {opensWithDirective} from '../../../syntax/tool-directives.js'
import {definesType} from '../../shared/tags.js'
import type {Documentation} from './model.js'
import {isName} from './tagged.js'

/** Tools have more pragmas than a table could list, so these go by their shape. */
const pragmas = [
  /^(?:ts|eslint|jest|vitest|prettier|biome|typescript)-/, // `@ts-ignore`
  /^__\w+__$/, // `@__PURE__`
  /^jsx(?:[A-Z]|$)/, // `@jsxImportSource`
  /^(?:no)?(?:flow|format|prettier)$/, // `@flow`
  /^(?:api|hideconstructor|ngInject|preapproved|inline|expand)$/
]

const isPragma = (table: TagTable, {tag}: BlockTag): boolean =>
  !table.has(tag) && pragmas.some((pattern) => pattern.test(tag))

export const tagsOf = ({children}: DocComment): BlockTag[] =>
  children.filter((node) => node.type === 'blockTag')

function descriptionOf({
  children: [first],
  verbatim
}: DocComment): BodyContent[] {
  if (first?.type !== 'description') return []
  const isDirective =
    verbatim === 'pragma' && opensWithDirective(plainText(first))
  return first.children.slice(Number(isDirective))
}

/** Not only a type, or an instruction to a tool. */
export const saysSomething = (comment: DocComment, table: TagTable): boolean =>
  descriptionOf(comment).length > 0 ||
  tagsOf(comment).some(
    (tag) =>
      !isPragma(table, tag) &&
      !hasTrait(table, tag, 'instructsTool') &&
      (tag.children.length > 0 || !hasTrait(table, tag, 'compilerOnly'))
  )

/** `@private`, and its kin `@access private` and `@api private`. */
export const hides = (
  table: TagTable,
  tag: Pick<BlockTag, 'tag' | 'value'> & Partial<BlockTag>
): boolean =>
  hasTrait(table, tag, 'hides') ||
  (/^(?:access|api)$/.test(tag.tag) &&
    (tag.value ?? tag.children?.map(plainText).join(''))?.trim() === 'private')

/** The prose in `@class A shelf of books.`, or below `@event open`. */
function proseOf(tag: BlockTag): BodyContent[] {
  if (!tag.value) return tag.name || !isName(plainText(tag)) ? tag.children : []
  const [first = '', ...rest] = tag.value.replace(/^\{.*?\} */, '').split('\n')
  return parseBody([isName(first) ? '' : first, ...rest].join('\n'))
}

/** @param shown - Tags that stay although they might name the subject. */
export function documentationOf(
  comment: DocComment,
  table: TagTable,
  shown: readonly BlockTag[] = []
): Documentation {
  const description = descriptionOf(comment)
  const tags: BlockTag[] = []

  for (const given of tagsOf(comment)) {
    const tag = {...given, tag: preferredSpelling(table, given.tag)}
    const isNaming =
      hasTrait(table, tag, 'namesSubject') || hasTrait(table, tag, 'namesKind')
    if (isPragma(table, tag) || hasTrait(table, tag, 'instructsTool')) continue

    if (
      shown.includes(given) ||
      !(isNaming || hasTrait(table, tag, 'unlisted'))
    ) {
      tags.push(tag)
      continue
    }

    // `@packageDocumentation` and `@module a` may be followed by the introduction.
    if (isNaming || hasTrait(table, tag, 'aboutFile'))
      description.push(...proseOf(tag))
    const {typeExpression} = tag
    // `@const {string}` is also a `@type`.
    if (typeExpression)
      tags.push({type: 'blockTag', tag: 'type', typeExpression, children: []})
  }

  return {description, tags}
}

/** A comment for each `@typedef` and `@callback` of one, with the tags that follow it. */
export function splitDefinitions(
  comment: DocComment,
  table: TagTable
): Array<[BlockTag, Documentation]> {
  const {description, tags} = documentationOf(comment, table)
  const definitions: Array<[BlockTag, Documentation]> = []
  let current: Documentation = {description, tags: []}

  for (const tag of tags) {
    if (!definesType(table, tag) || !tag.name) {
      current.tags.push(tag)
      continue
    }

    if (definitions.length > 0) current = {description: [], tags: []}
    current.description.push(...tag.children)
    definitions.push([tag, current])
  }

  // `@typedef {import('./a').B} B` is an import.
  return definitions.filter(
    ([{typeExpression = ''}, {description, tags}]) =>
      description.length + tags.length > 0 ||
      !/^\s*import\(/.test(typeExpression)
  )
}
