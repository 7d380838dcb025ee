// What a sample imports. Samples are often fragments, so patterns read them, not a parser.
import {anyOf} from '../../../patterns.js'
import {withoutText} from '../../shared/samples.js'

export interface ImportedName {
  /** The export, or empty for the whole module. */
  name: string
  local: string
  at: number
  isType: boolean
}

export interface SampleImport {
  specifier: string
  at: number
  names: ImportedName[]
}

const statement = anyOf(
  [
    /\bimport\s+([\w$\s,*]*(?:\{[^{}]*\}\s*)?)from\s*(?=['"])/, // import {a} from 'a'
    /\b(?:const|let|var)\s+(\{[^{}]*\})\s*=\s*require\((?=['"] *['"]\)(?!\s*[.(]))/, // const {a} = require('a')
    /(?<![.\w$])(?:import\s*|import\(|require\()(?=['"])/ // import 'a'
  ],
  'g'
)

function namesOf(clause: string, start: number): ImportedName[] {
  const whole = /\*\s*as\s+([\w$]+)/.exec(clause)
  if (whole) return [{name: '', local: whole[1]!, at: start, isType: false}]
  const listed =
    /(?<=[{,]\s*(type\s+)?)([\w$]+)(?:(?:\s+as\s+|\s*:\s*)([\w$]+))?(?=\s*[,}])/g

  return Array.from(
    clause.matchAll(listed),
    ({1: type, 2: name = '', 3: local = name, index}) => ({
      name,
      local,
      at: start + index,
      isType: Boolean(type) || /^type\b/.test(clause)
    })
  )
}

export function importsIn(code: string): SampleImport[] {
  return [...withoutText(code).matchAll(statement)].flatMap((match) => {
    const {0: all, index} = match
    const clause = match[1] ?? match[2] ?? ''
    const at = index + all.length + 1
    const specifier = /^[\w@./-]+(?=['"])/.exec(code.slice(at))?.[0]
    return specifier
      ? {specifier, at, names: namesOf(clause, index + all.indexOf(clause, 3))}
      : []
  })
}
