// Turns a processor for source files into one for Markdown files. Load it lazily.
import {unified, type Plugin, type Processor, type Settings} from 'unified'
import {placeKeepers} from '../pipeline/compose.js'
import {markdownFile} from '../pipeline/markdown/index.js'
import * as builtIn from '../plugins/index.js'
import {presetNames} from '../preset-names.js'
import {createNamedPreset} from '../presets.js'

const {formatCode, normalizeEmphasis, remarkBodies, wrap} = builtIn

/** Every plugin of ours, but those that also know remark's tree. */
const forComments = new Set<unknown>([
  ...Object.values(builtIn),
  ...presetNames.flatMap((name) =>
    (createNamedPreset(name).plugins ?? []).map((entry) =>
      Array.isArray(entry) ? entry[0] : entry
    )
  )
])

for (const plugin of [formatCode, normalizeEmphasis, remarkBodies, wrap])
  forComments.delete(plugin)

/** Options about a comment's gutter, its file's language or a rival's way with it. */
const commentOptions = new Set([
  'fenceIndent',
  'margin',
  'unlabelled',
  'keepSettled',
  'keepWhole',
  'lastLineMargin',
  'linkAllowance',
  'outdentFirstLine'
])

const withoutCommentOptions = <Options>(options: Options): Options =>
  options && typeof options === 'object'
    ? (Object.fromEntries(
        Object.entries(options).filter(([key]) => !commentOptions.has(key))
      ) as Options)
    : options

function settingsFor(settings: Settings = {}): Settings {
  const own = {...settings}
  if (own.formatCode) own.formatCode = withoutCommentOptions(own.formatCode)
  if (own.wrap) own.wrap = withoutCommentOptions(own.wrap)
  if (own.defaults) own.defaults = settingsFor(own.defaults)
  return own
}

const sayIdle: Plugin<[]> = () => (_, file) => {
  file.info(
    'Left this file as it is: neither the preset nor the config has a plugin for Markdown files',
    {source: 'recomment', ruleId: 'no-markdown-plugins'}
  )
}

/** @param source - Not yet frozen, so that no plugin is attached twice. */
export function forMarkdown(source: Processor): Processor {
  const processor = unified().data(
    'settings',
    settingsFor(source.data('settings'))
  )
  let hasWork = false

  for (const [plugin, ...options] of source.attachers) {
    if (forComments.has(plugin) && !placeKeepers.has(plugin)) continue
    if ([formatCode, wrap].some((own) => own === (plugin as unknown)))
      options[0] = withoutCommentOptions(options[0])
    processor.use(plugin, ...options)
    hasWork ||= options[0] !== false && !placeKeepers.has(plugin)
  }

  if (!hasWork) processor.use(sayIdle)
  // Last, so that its parser and its compiler are the ones that count.
  processor.use(markdownFile)
  return processor
}
