// A bare example names no language, and may mix code with prose or with its output.
// It is judged only if it is plainly code, and only for a fault inside brackets.
import type {SyntaxFault} from '../../../pipeline/kit.js'
import {anyOf, setOf} from '../../../patterns.js'
import {withoutText} from '../../shared/samples.js'
import {depthOf} from './brackets.js'
import {faultOf, isSlip, typeScript} from './faults.js'

const statement = anyOf([
  /^\s*(?:import|export|const|let|var|class|function|async|await|new)\s/, // `const a`
  /^\s*[\w$]+(?:\.[\w$]+)*(?:\(| = )/ // `a.b(`, `a = `
])

const notCode = anyOf(
  [
    /^\s*(?:=>|->|[<>#%]|\$ |[-*+] )/, // A result, markup, a prompt or a list.
    /->|[→⇒]|==>|[)\];]\s*=>\s*[^\s{(a-zA-Z]/, // `f(1) => 2`
    /\{@|&(?:lt|gt|amp|#\d+);|<\/?(?:pre|code|br|caption)\b/, // Text for a page.
    /\[,|\w\?[,)]/, // `f(a [, b])`, `f(a, b?)`
    /\.\.|\betc\b|<[\w -]+>(?!\()|\{\{|<%/, // A gap or a template.
    /```|~~~/
  ],
  'm'
)

const keywords =
  setOf(`abstract as async await case class const declare default delete else
  enum export extends for from function get if implements import in instanceof interface keyof
  let new of private protected public readonly return set static throw type typeof var void yield`)

/** Code has no two plain words in a row. */
const hasProse = (code: string): boolean =>
  [...code.matchAll(/\b([A-Za-z]+) +(?=([A-Za-z]+)\b(?!:))/g)].some(
    ([, first, second]) => !keywords.has(first!) && !keywords.has(second!)
  )

export function faultOfBare(code: string): SyntaxFault | undefined {
  const bare = withoutText(code)
  if (
    !statement.test(bare) ||
    notCode.test(bare.replace(/\.{3}(?=[\w$])/g, '')) ||
    hasProse(bare)
  )
    return undefined
  const fault = faultOf(code, typeScript)
  if (!fault || !isSlip(code, typeScript)) return undefined
  const before = bare.slice(0, fault.offset)
  // What stands at the margin after a whole statement may be what that prints.
  const start = [...before.matchAll(/^(?=\S)/gm)].findLast(
    ({index}) => depthOf(before.slice(0, index)) === 0
  )
  if (start && !statement.test(bare.slice(start.index))) return undefined
  return depthOf(before) > 0 || depthOf(bare) !== 0 ? fault : undefined
}
