/** All but tabs and line endings, and also the marks that reorder the text around them. */
const controls = /(?![\t\n]|\r\n)[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu

const controlPictures = 0x2400

/** Shows each character that a terminal would obey, as `␛` for an escape. */
export const printable = (text: string): string =>
  text.replace(controls, (control) =>
    control < ' '
      ? String.fromCharCode(controlPictures + control.charCodeAt(0))
      : '\uFFFD'
  )
