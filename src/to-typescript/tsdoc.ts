// The last step: what is left of the comments becomes TSDoc.
import {unified, type Processor, type Settings} from 'unified'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import closureToTsdoc from '../../presets/closure-to-tsdoc.js'
import {settingRules} from '../pipeline/settings.js'
import {noteParameters, restoreParameters} from './whole-lists.js'

/** Migrates the comments of a converted text. */
export type TsdocStep = (
  text: string,
  path: string,
  sourcePath: string,
  source: VFile
) => VFile

/** The steps before have said these, and have listed each type that did not move. */
const isRepeated = ({ruleId = '', actual = ''}: VFileMessage): boolean =>
  /^(?:javascript-types|lost-type|verbatim|unreadable-tag|empty-tag)$/.test(
    ruleId
  ) ||
  (/^@\w+\s*(?:\S+ )?\{(?!@)/.test(actual) && ruleId !== 'custom-tag')

export function createTsdocStep(settings: Settings = {}): TsdocStep {
  const shared = Object.entries(settings).filter(
    ([key]) => key in settingRules || key === 'project'
  )
  const processor = unified().use([
    noteParameters,
    closureToTsdoc,
    restoreParameters
  ]) as Processor
  processor.data('settings', {
    ...processor.data('settings'),
    ...Object.fromEntries(shared)
  })

  return function (value, path, sourcePath, {cwd, data: {project}}) {
    const file = new VFile({cwd, path, value, data: project ? {project} : {}})
    const tree = processor.parse(file)
    // The index and the entry points know the file by the name of its source.
    file.path = sourcePath
    file.value = String(
      processor.stringify(processor.runSync(tree, file), file)
    )
    file.messages = file.messages.filter((message) => !isRepeated(message))
    return file
  }
}
