// This has a file of its own, so that the rest of the folder is loaded only for
// a Markdown file.
export const isMarkdown = (path: string): boolean =>
  /\.(?:md|markdown)$/i.test(path)
