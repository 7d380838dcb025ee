// Applies severities and directives to the messages of a file, after all plugins.
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {createFixTest} from './fixes.js'
import {severitiesOf} from './rules.js'
import {createLocator} from './source/locator.js'
import type {Root, Source} from './tree.js'

declare module 'vfile-message' {
  interface VFileMessage {
    /** It is fatal only by its rule's severity, so the file was processed. */
    raised?: boolean | undefined
  }
}

/** A plugin may have turned the tree into one that has no source. */
export const sourceOfFile = new WeakMap<VFile, Source>()

function dropSilenced(file: VFile, {text, silenced = []}: Source): void {
  if (silenced.length === 0) return
  const locate = createLocator(text)
  const isSilenced = ({ruleId, line = 0}: VFileMessage): boolean =>
    silenced.some(
      ({rule, start, end}) =>
        rule === ruleId &&
        locate(start).line <= line &&
        line <= locate(end).line
    )
  file.messages = file.messages.filter((message) => !isSilenced(message))
}

function dropUnsafeFixes(file: VFile, source: Source | undefined): void {
  const fixable = file.messages.filter(({fix}) => fix)
  if (fixable.length === 0) return
  const faultOf = source && createFixTest(source, file.path)

  for (const message of fixable) {
    const fault = faultOf
      ? faultOf(message.fix!)
      : 'it is not inside one doc comment'
    if (!fault) continue
    message.fix = undefined
    file.info(`Cannot use the fix for this finding: ${fault}`, {
      place: message.place,
      source: 'recomment',
      ruleId: 'unsafe-fix'
    })
  }
}

export const judge: Plugin<[]> = function () {
  const severities = severitiesOf(this)

  return (tree, file) => {
    if (file.messages.length === 0) return

    file.messages = file.messages.filter((message) => {
      const severity = severities.get(message.ruleId ?? '')
      if (!severity || message.fatal) return true
      message.fatal = severity === 'error'
      if (message.fatal) message.raised = true
      return severity !== 'off'
    })

    const source = (tree as Partial<Root>).source ?? sourceOfFile.get(file)
    if (source) dropSilenced(file, source)
    dropUnsafeFixes(file, source)
  }
}

/** Puts `judge` after all plugins. A copy of a processor has it already, but maybe not last. */
export function judgeLast({attachers}: Processor): void {
  const index = attachers.findIndex(([plugin]) => plugin === judge)
  if (index !== -1) attachers.splice(index, 1)
  attachers.push([judge as Plugin<unknown[]>])
}
