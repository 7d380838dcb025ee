// The members that a sample uses, where its text alone tells what their owner is.
import {anyOf} from '../../../patterns.js'

export interface Use {
  /** The name of the class or module, also where an instance stands for it. */
  owner: string
  isInstance: boolean
  name: string
  at: number
}

const binders = anyOf(
  [
    /\b(?:const|let|var|class|function|enum|interface|type|namespace)\s+[\w$]+/, // const a
    /\bimport\b[^'";]*/, // import a, {b}
    /\b(?:const|let|var)\s*[{[][^=]*/, // const {a, b}
    /\([^()]*\)(?=\s*(?:=>|\{|:))/, // (a, b) =>
    /(?<![.\w$])[\w$]+(?=\s*=[^=])/ // a = b, a => b
  ],
  'g'
)

/** How often each name may be given a value. */
export function countBindings(code: string): Map<string, number> {
  const counts = new Map<string, number>()

  for (const [binder] of code.matchAll(binders))
    for (const name of new Set(
      binder.match(/(?<![\w$]|[^.]\.)[\w$]+(?![\w$.])/g)
    ))
      counts.set(name, (counts.get(name) ?? 0) + 1)

  return counts
}

/** The offset after the bracket that closes the one at `open`. */
function endOfCall(code: string, open: number): number {
  let depth = 0

  for (let at = open; at < code.length; at++) {
    if (code[at] === '(') depth++
    else if (code[at] === ')' && --depth === 0) return at + 1
  }

  return code.length
}

const creation =
  /(?:\b(?:const|let|var)\s+([\w$]+)\s*=\s*)?\bnew\s+([\w$]+)(?:<[^()]*>)?(?=\()/g
const access = /(?<![\w$#/@-]|[^.]\.)([\w$]+)\s*\??\.(?=([A-Za-z_$][\w$]*))/g

/** @param code - Without its comments and strings. */
export function usesIn(code: string): Use[] {
  const bindings = countBindings(code)
  const instances = new Map<string, string>()
  const uses: Use[] = []

  for (const {0: all, 1: variable, 2: owner = '', index} of code.matchAll(
    creation
  )) {
    const end = endOfCall(code, index + all.length)
    const after = code.slice(end)
    const [, dot, name] = /^(\s*\.)([\w$]+)/.exec(after) ?? []
    if (name) uses.push({owner, isInstance: true, name, at: end + dot!.length})
    else if (
      variable &&
      bindings.get(variable) === 1 &&
      /^ *(?:[;\n]|$)/.test(after)
    )
      instances.set(variable, owner)
  }

  for (const {0: all, 1: object = '', 2: name = '', index} of code.matchAll(
    access
  )) {
    const owner = instances.get(object)
    uses.push({
      owner: owner ?? object,
      isInstance: Boolean(owner),
      name,
      at: index + all.length
    })
  }

  return uses
}

/** The names that samples may give to a member: `a` in `b.a = 1`, `add('a')` and `{a() {}}`. */
export const givenNames = (code: string): Set<string> =>
  new Set(
    code
      .replace(/\/\/.*/g, '')
      .match(/(?<![\w$.])[\w$]+|(?<=\.)[\w$]+(?=\s*=[^=])/g)
  )
