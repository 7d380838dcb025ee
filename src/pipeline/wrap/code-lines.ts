import {anyOf, inTurn} from '../../patterns.js'

const codeStart = inTurn([
  /^[ \t]*/,
  anyOf([
    /\/\/|\/\*/, // A comment.
    /[)}\]]/, // })
    /\$ /, // $ npm install
    /(?:const|let|var) [\w$]+ =/, // const a = 1
    /import .* from ['"]/ // import a from 'a'
  ])
])
const codeEnd = inTurn([
  anyOf([
    /[{([]/, // if (a) {
    /[)\]}'"\d];/, // run();
    /=>/, // (a) =>
    /[=(].*;/ // a = b;
  ]),
  /[ \t]*(?:\/\/.*)?$/ // A comment may follow.
])
const plainWords = /(?:^| )(?:[A-Za-z][a-z']*,? ){5}/

/**
 * A longer line is taken for prose, since the patterns get slow on long text.
 */
const longest = 400

/** Whether a line in a paragraph reads as code, not as prose. */
export const looksLikeCode = (line: string): boolean =>
  line.length <= longest &&
  (codeStart.test(line) ||
    (codeEnd.test(line) &&
      !plainWords.test(line.replace(/\/\/.*|(['"]).*\1/g, ''))))
