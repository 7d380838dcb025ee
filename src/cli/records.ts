import {
  findTags,
  printBody,
  type Declaration,
  type Root
} from '../pipeline/kit.js'

interface DeclarationRecord extends Pick<
  Declaration,
  'kind' | 'exported' | 'signature' | 'modifiers'
> {
  name: string | undefined
  parameters: Declaration['parameters']
  parent: DeclarationRecord | undefined
}

interface TagRecord {
  tag: string
  type: string | undefined
  name: string | undefined
  optional: boolean | undefined
  default: string | undefined
  text: string
}

/** A comment in the output of `--to json`. */
export interface CommentRecord {
  line: number | undefined
  column: number | undefined
  documents: DeclarationRecord | undefined
  description: string
  tags: TagRecord[]
}

function toRecord(
  declaration: Declaration | null | undefined
): DeclarationRecord | undefined {
  if (!declaration) return undefined
  const {kind, name, exported, signature, modifiers, parameters, parent} =
    declaration
  return {
    kind,
    name,
    exported,
    signature,
    modifiers,
    parameters,
    parent: toRecord(parent)
  }
}

export const toRecords = (root: Root): CommentRecord[] =>
  root.children.map((comment) => ({
    line: comment.position?.start.line,
    column: comment.position?.start.column,
    documents: toRecord(comment.documents),
    description:
      comment.children[0]?.type === 'description'
        ? printBody(root, comment.children[0].children)
        : '',
    tags: findTags(comment).map((tag) => ({
      tag: tag.tag,
      type: tag.typeExpression,
      name: tag.name,
      optional: tag.optional,
      default: tag.default,
      text: tag.value ?? printBody(root, tag.children)
    }))
  }))
