// What stops a file from being written.
import type {VFile} from 'vfile'
import type {ParserName} from '../pipeline/settings.js'
import {parseEstree} from '../pipeline/source/estree.js'
import {createLocator} from '../pipeline/source/locator.js'
import {SourceError} from '../pipeline/source/source-error.js'
import {findDifference} from './code/same-program.js'
import type {CodeTree, Node} from './code/tree.js'

const refuse = (
  file: VFile,
  code: CodeTree,
  cause: string,
  at?: number
): never =>
  file.fail(`Cannot convert this file: ${cause}`, {
    place: at === undefined ? undefined : createLocator(code.text)(at),
    source: 'recomment',
    ruleId: 'other-program'
  })

export function checkUntyped(file: VFile, code: CodeTree): void {
  const typed = code.nodes.find(({type}) => /^TS|TypeAnnotation$/.test(type))
  if (typed) refuse(file, code, 'its code already has types', typed.start)
}

/** Fails unless the converted text, with its types erased, is the same program. */
export function checkProgram(
  file: VFile,
  code: CodeTree,
  text: string,
  language: 'ts' | 'tsx',
  parser: ParserName
): void {
  let typed: Node

  try {
    typed = parseEstree(text, [language], parser, true).program() as Node
  } catch (error) {
    if (!(error instanceof SourceError)) throw error
    const [line] = /.*/.exec(
      text.slice(text.lastIndexOf('\n', error.offset) + 1)
    )!
    return refuse(
      file,
      code,
      `\`${line.trim()}\` would not be valid TypeScript: ${error.message}`
    )
  }

  const other = findDifference(code.program, typed)
  if (other)
    refuse(
      file,
      code,
      'TypeScript would read this code in another way',
      other.start
    )
}
