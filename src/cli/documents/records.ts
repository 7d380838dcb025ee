import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {
  findTags,
  printBody,
  type BlockTag,
  type Declaration,
  type Root
} from '../../pipeline/kit.js'
import {useContents} from '../../plugins/docs/to-mdast/contents.js'
import type {
  Documentation,
  Entry,
  Part
} from '../../plugins/docs/to-mdast/model.js'
import {
  cleanDeclaration,
  createCommentRemover
} from '../../plugins/docs/to-mdast/signatures.js'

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
interface CommentRecord {
  line: number | undefined
  column: number | undefined
  documents: DeclarationRecord | undefined
  description: string
  tags: TagRecord[]
}

interface TextRecord {
  /** Of the declaration that the text is about, where code declares it. */
  signature: string | undefined
  description: string
  tags: TagRecord[]
  /** What the comments inside the signature say. */
  parts: Array<Pick<Part, 'of' | 'name' | 'type'> & TextRecord> | undefined
}

/** What has a heading in `--to markdown`. */
interface EntryRecord extends Pick<
  Entry,
  'name' | 'kind' | 'line' | 'signatures'
> {
  path: string
  static: boolean | undefined
  aliases: string[] | undefined
  documentation: TextRecord[]
  inherited: Array<{from: string; members: string[]}> | undefined
  members: EntryRecord[] | undefined
}

/** A file in the output of `--to json`, without its path. */
export interface FileRecord {
  comments: CommentRecord[]
  module: string | undefined
  introduction: TextRecord[] | undefined
  entries: EntryRecord[]
  reexports: Array<{name: string; original: string | undefined}> | undefined
  undocumented: string[] | undefined
}

declare module 'vfile' {
  interface DataMap {
    record: FileRecord
  }
}

const ifAny = <Item>(list: Item[]): Item[] | undefined =>
  list.length > 0 ? list : undefined

const tagRecord = (root: Root, tag: BlockTag): TagRecord => ({
  tag: tag.tag,
  type: tag.typeExpression,
  name: tag.name,
  optional: tag.optional,
  default: tag.default,
  text: tag.value ?? printBody(root, tag.children)
})

const textRecord = (
  root: Root,
  {declaration, description, tags, parts}: Documentation
): TextRecord => ({
  signature: declaration?.signature,
  description: printBody(root, description),
  tags: tags.map((tag) => tagRecord(root, tag)),
  parts: parts?.map((part) => ({
    of: part.of,
    name: part.name,
    type: part.type,
    ...textRecord(root, part)
  }))
})

const entryRecord = (root: Root, path: string, entry: Entry): EntryRecord => ({
  name: entry.name,
  kind: entry.kind,
  path,
  line: entry.line,
  static: entry.isStatic,
  aliases: ifAny(entry.aliases),
  signatures: entry.signatures,
  documentation: entry.documentation.map((item) => textRecord(root, item)),
  inherited: ifAny(
    entry.inherited.map(({from, members}) => ({
      from: from.name,
      members: members.map(({name}) => name)
    }))
  ),
  members: ifAny(entry.members.map((one) => entryRecord(root, path, one)))
})

/** Sets `file.data.record`. It runs last, as `recommentToMdast` does for Markdown. */
export const collectRecord: Plugin<[], Root> = function () {
  const contentsOf = useContents(this, {
    ...this.data('settings')?.recommentToMdast,
    asWritten: true
  })

  return (root, file) => {
    const {module, introduction, entries, reexports, undocumented} = contentsOf(
      root,
      file
    )

    file.data.record = {
      comments: commentRecords(root, file),
      module,
      introduction: ifAny(introduction.map((item) => textRecord(root, item))),
      entries: entries.map((entry) => entryRecord(root, file.path, entry)),
      reexports: ifAny(reexports.map(({name, original}) => ({name, original}))),
      undocumented: ifAny(undocumented)
    }
  }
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

function commentRecords(root: Root, file: VFile): CommentRecord[] {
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
    tags: findTags(comment).map((tag) => tagRecord(root, tag))
  }))
}
