const codeStart =
  /^[ \t]*(?:\/\/|\/\*|[)}\]]|\$ |(?:const|let|var) [\w$]+ =|import .* from ['"])/
const codeEnd = /(?:[{([]|[)\]}'"\d];|=>|[=(].*;)[ \t]*(?:\/\/.*)?$/
const plainWords = /(?:^| )(?:[A-Za-z][a-z']*,? ){5}/

/** No line of code is this long, and the patterns are not linear. */
const longest = 400

/** Whether a line in a paragraph reads as code, not as prose. */
export const looksLikeCode = (line: string): boolean =>
  line.length <= longest &&
  (codeStart.test(line) ||
    (codeEnd.test(line) &&
      !plainWords.test(line.replace(/\/\/.*|(['"]).*\1/g, ''))))
