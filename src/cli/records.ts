import type {VFile} from 'vfile'
import {
  findTags,
  printBody,
  type Declaration,
  type Root
} from '../pipeline/kit.js'
import {
  cleanDeclaration,
  createCommentRemover
} from '../plugins/docs/to-mdast/signatures.js'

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
  declaration: Declaration | null | undefined,
  clean: (code: string) => string
): DeclarationRecord | undefined {
  if (!declaration) return undefined
  const {kind, name, exported, signature, modifiers, parameters, parent} =
    cleanDeclaration(declaration, clean)
  return {
    kind,
    name,
    exported,
    signature,
    modifiers,
    parameters,
    parent: toRecord(parent, clean)
  }
}

export function toRecords(root: Root, file: VFile): CommentRecord[] {
  // The source of a type or a parameter list has the comments inside it.
  const clean = createCommentRemover(root, file.data.redacted ?? [])

  return root.children.map((comment) => ({
    line: comment.position?.start.line,
    column: comment.position?.start.column,
    documents: toRecord(comment.documents, clean),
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
}
