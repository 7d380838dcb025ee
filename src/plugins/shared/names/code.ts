// The names in a file's own code, of which the index has only the declared ones.
import {codeOf, type Root} from '../../../pipeline/kit.js'

const commentOrString = /\/\/.*|\/\*[^]*?\*\/|(['"])(?:\\.|(?!\1)[^\\\n])*\1/g

function perFile(
  find: (code: string) => string[] | null
): (root: Root) => Set<string> {
  const known = new WeakMap<Root, Set<string>>()

  return (root) => {
    if (!known.has(root)) known.set(root, new Set(find(codeOf(root))))
    return known.get(root)!
  }
}

/** The names in a file's code, but for those after a dot. */
export const namesInCode = perFile((code) =>
  code
    .replace(commentOrString, ' ')
    .match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Continue}$]+/gu)
)

/** Also those after a dot, and the words in strings. */
export const wordsInCode = perFile((code) =>
  code
    .replace(commentOrString, (all, quote) => (quote ? all : ' '))
    .match(/[\p{ID_Continue}$]+/gu)
)

/** The members that it assigns to: `size` for `self.size = 1`. */
export const assignedInCode = perFile((code) =>
  code.replace(commentOrString, ' ').match(/(?<=\.)[\w$]+(?=\s*=[^=])/g)
)
