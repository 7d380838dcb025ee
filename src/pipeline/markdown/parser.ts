import type remarkParse from 'remark-parse'

type Load = () => typeof remarkParse

/** The parser of Markdown files, if the command has given its faster copy. */
export let loadDocumentParser: Load | undefined

export const readDocumentsWith = (load: Load): void =>
  void (loadDocumentParser = load)
