/** Code that a parser rejects. */
export class SourceError extends Error {
  offset: number

  constructor(message: string, offset: number) {
    super(message)
    this.offset = offset
  }
}
