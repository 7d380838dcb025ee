// TSDoc's step drops a `@param` with no text. Beside others that stay, that leaves a gap.
import type {Plugin} from 'unified'
import {
  createTag,
  editableComments,
  findTags,
  insertTag,
  type BlockTag,
  type DocComment,
  type Root
} from '../pipeline/kit.js'

const listed = new WeakMap<DocComment, string[]>()

export const noteParameters: Plugin<[], Root> = () => (root) => {
  for (const comment of editableComments(root)) {
    const names = findTags(comment, 'param').flatMap(({name}) => name ?? [])
    listed.set(
      comment,
      names.filter((name) => /^[\w$]+$/.test(name))
    )
  }
}

export const restoreParameters: Plugin<[], Root> = () => (root) => {
  for (const comment of editableComments(root)) {
    const tags = findTags(comment, 'param')
    if (tags.length === 0) continue
    let previous: BlockTag | undefined

    for (const name of listed.get(comment) ?? []) {
      const kept = tags.find((tag) => tag.name === name)
      const tag = kept ?? createTag('param', {name, hyphen: true})
      if (!kept)
        insertTag(
          comment,
          tag,
          previous ? {after: previous} : {before: tags[0]!}
        )
      previous = tag
    }
  }
}
