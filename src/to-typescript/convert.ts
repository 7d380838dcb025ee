// The steps that take one file from its tree to TypeScript.
import type {Compiler} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {sourceOfFile} from '../pipeline/judge.js'
import type {ProjectView, Root} from '../pipeline/kit.js'
import type {Dialect} from '../pipeline/settings.js'
import {createLocator} from '../pipeline/source/locator.js'
import {checkProgram, checkUntyped} from './check.js'
import {createShift} from './code/edits.js'
import {CodeTree} from './code/tree.js'
import {Conversion} from './conversion.js'
import {isSaidAnew, reword} from './messages.js'
import {moveTypes} from './move-types.js'
import {typeScriptPathOf} from './paths.js'

import type {TsdocStep} from './tsdoc.js'

export interface Tools {
  dialect: Dialect
  view: ProjectView
  /** `recommentStringify`, for the comments that stay. */
  stringify: Compiler
  toTsdoc: TsdocStep
}

export function convert(
  root: Root,
  file: VFile,
  {dialect: {parser, tags}, view, stringify, toTsdoc}: Tools
): string {
  const code = new CodeTree(root.source.text, 'jsx', parser)
  checkUntyped(file, code)
  const hasJsx = code.nodes.some(({type}) => type.startsWith('JSX'))
  const source = file.path || 'source.js'
  const path = typeScriptPathOf(source, hasJsx)
  const language = path.endsWith('.tsx') ? 'tsx' : 'ts'
  file.messages = file.messages.filter((message) => !isSaidAnew(message))

  // The source is not written, so no second run can misread it.
  delete file.data.essential

  const conversion = new Conversion(root, file, code, view, tags, language)
  moveTypes(conversion, () => {
    stringify(root, file)
    return file.data.recomment!.edits
  })
  const moved = conversion.edits.apply()
  checkProgram(file, code, moved, language, parser)
  // From here on only comments change.
  const typed = toTsdoc(moved, path, source, file)
  const text = String(typed.value)

  const locate = createLocator(text)
  const afterMoves = createShift(conversion.edits.sorted())
  const afterTsdoc = createShift(typed.data.recomment!.edits)
  for (const message of file.messages)
    relocate(message, (at) => locate(afterTsdoc(afterMoves(at))))
  for (const message of typed.messages)
    relocate(message, (at) => locate(afterTsdoc(at)))

  file.path = path
  sourceOfFile.set(file, {...root.source, text})
  file.messages.push(...typed.messages)
  file.messages.forEach(reword)
  if (typed.data.tsdocTags) file.data.tsdocTags = typed.data.tsdocTags
  file.data.recomment!.edits = [{start: 0, end: code.text.length, text}]
  return text
}

/** A to-do is done in the new file, so its place is the one that it has there. */
function relocate(
  message: VFileMessage,
  pointAt: (offset: number) => {line: number; column: number}
): void {
  const {place, subject} = message
  const offset =
    subject?.offset ?? (place && 'start' in place ? place.start : place)?.offset
  if (offset === undefined) return
  const point = pointAt(offset)
  Object.assign(message, {
    place: point,
    line: point.line,
    column: point.column,
    writtenLine: point.line
  })
}
