import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  is,
  pluginOptions,
  removeTags,
  settingsOf,
  type Declaration,
  type DocComment,
  type Root,
  type Rules
} from '../../pipeline/kit.js'
import {hasTrait, type TagTable} from '../shared/tags.js'

export interface StripDocsOptions {
  /** Remove `@privateRemarks`. Default: false. */
  privateRemarks?: boolean | null | undefined
  /** Remove the documentation of `@internal` items and their members. Default: false. */
  internal?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    stripDocs?: StripDocsOptions
  }
}

const rules: Rules<StripDocsOptions> = {
  privateRemarks: is.boolean,
  internal: is.boolean
}

/** Removes what is not meant for the published documentation. */
export const stripDocs: Plugin<[(StripDocsOptions | null)?], Root> = function (
  given
) {
  const {privateRemarks, internal} = pluginOptions(
    this,
    'stripDocs',
    rules,
    given
  )

  return (root) => {
    const table = settingsOf(this).tags

    const comments = editableComments(root).filter(
      ({children}) => children.length > 0
    )
    const marked = internal
      ? comments.filter((comment) => findTags(comment, 'internal').length > 0)
      : []
    const hidden = new Set(marked.map(({documents}) => documents))
    const isHidden = (declaration: Declaration | null | undefined): boolean =>
      !!declaration && (hidden.has(declaration) || isHidden(declaration.parent))

    for (const comment of comments) {
      if (privateRemarks) removeTags(comment, 'privateRemarks')
      if (
        marked.length > 0 &&
        (marked.includes(comment) || isHidden(comment.documents))
      )
        keepOnlyTypes(comment, table)
    }

    const emptied = new Set(
      comments.filter(({children}) => children.length === 0)
    )
    root.children = root.children.filter((comment) => !emptied.has(comment))
  }
}

/** `@internal` itself stays, or the item would turn public. */
function keepOnlyTypes(comment: DocComment, table: TagTable): void {
  const tags = findTags(comment).filter(
    (tag) =>
      tag.typeExpression !== undefined || hasTrait(table, tag, 'compilerReads')
  )
  comment.children = tags.map((tag) => ({
    ...tag,
    hyphen: undefined,
    children: [],
    spacing: {}
  }))
}
