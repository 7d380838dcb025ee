// Tags that say nothing once their type is gone.
import {
  findTags,
  removeTags,
  type AnyNode,
  type BlockTag
} from '../../../pipeline/kit.js'
import {valueOf} from '../../shared/nodes.js'
import type {Migration} from './context.js'

/**
 * Whether a description is only filler. Closure's linter demanded one, so
 * people wrote `@param {T} a .` to quiet it.
 */
const isFiller = (node: AnyNode): boolean =>
  node.type === 'text'
    ? /^[\s.:-]*$/.test(valueOf(node))
    : (node.type === 'paragraph' || node.type === 'blockquote') &&
      node.children!.every(isFiller)

export const saysNothing = (tag: BlockTag): boolean =>
  !tag.value && tag.children.every(isFiller)

export function dropEmpty({comment, note}: Migration, tag: BlockTag): void {
  note(tag, 'empty-tag', `Dropped a \`@${tag.tag}\` that has no text`)
  removeTags(comment, (other) => other === tag)
}

/**
 * Whether a `@param` tells of a default, brackets or dots that the signature
 * lacks.
 */
function addsToSignature({comment}: Migration, tag: BlockTag): boolean {
  const name = tag.name!.replace(/^\.\.\./, '')
  const own = comment.documents?.parameters?.find((one) => one.name === name)
  if (tag.default && tag.default !== own?.default) return true
  if (name !== tag.name) return !own?.rest
  return Boolean(tag.optional) && !own?.optional && !own?.default
}

/** `options.size`, with its owner as the group. The dots of `args...` lead to no member. */
const member = /^(?:\.\.\.)?([\w$]+)(?:\[\])?\.(?![-:,.]*$)/

export function dropEmptyParameters(migration: Migration): void {
  const {comment} = migration
  const tags = findTags(comment, 'param')
  const owners = new Set(tags.map(({name = ''}) => member.exec(name)?.[1]))

  function isEmpty(tag: BlockTag): boolean {
    const name = /^(?:\.\.\.)?([\w$]+)[-:,.]*$/.exec(tag.name ?? '')?.[1]
    return (
      name !== undefined &&
      !owners.has(name) &&
      !tag.unreadable &&
      saysNothing(tag) &&
      !addsToSignature(migration, tag)
    )
  }

  const empty = tags.filter(isEmpty)
  if (empty.length === 0) return
  // The tag of a destructured parameter is found by its place among the others.
  const countsPlaces = comment.documents?.parameters?.some(({name}) => !name)
  const first = countsPlaces
    ? tags.findLastIndex((tag) => !empty.includes(tag)) + 1
    : 0

  for (const tag of tags.slice(first))
    if (empty.includes(tag)) dropEmpty(migration, tag)
}
