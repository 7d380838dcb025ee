// Apart from the rest of this folder, which is loaded only for such a file.
export const isMarkdown = (path: string): boolean =>
  /\.(?:md|markdown)$/i.test(path)
