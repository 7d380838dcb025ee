// Turns a processor for source files into one for Markdown files. Load it lazily.
import {unified, type Plugin, type Processor, type Settings} from 'unified'
import {placeKeepers} from '../pipeline/compose.js'
import {markdownFile} from '../pipeline/markdown/index.js'
import type {WrapOptions} from '../plugins/formatting/wrap.js'
import * as builtIn from '../plugins/index.js'
import {presetNames} from '../preset-names.js'
import {createNamedPreset} from '../presets.js'
import type {Override} from './types.js'

const {formatCode, normalizeEmphasis, remarkBodies, wrap} = builtIn

/**
 * The built-in plugins that work only on comments, and so do not run on a
 * Markdown file.
 */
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

/**
 * Options that do not apply to a Markdown file. They are about a comment's
 * stars, the language around it, or matching another comment formatter.
 */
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

/**
 * The settings of one of a config's `overrides`, or those from flags or from
 * the options of `format`.
 */
type OwnLayer = Partial<Pick<Override, 'files' | 'settings'>>

/**
 * Whether a glob asks for Markdown by name. `*.md` and `docs/*.{js,md}` do, and
 * `packages/a/**` does not.
 */
const namesMarkdown = (glob: string): boolean =>
  /[.{,(|](?:md|markdown)\b/i.test(glob)

/** The settings that were given with a Markdown file in mind, and not for a whole project. */
const askedIn = (layers: readonly OwnLayer[]): Settings[] =>
  layers
    .filter(({files}) => !files || [files].flat().some(namesMarkdown))
    .map(({settings}) => settings ?? {})

const asksToWrap = (options: WrapOptions | undefined): boolean =>
  Boolean(options?.printWidth) || options?.style === 'fill'

interface Given {
  /**
   * The settings from the config and the caller. They do not include Prettier's
   * `printWidth`, which is meant for code.
   */
  settings: Settings
  ownLayers: readonly OwnLayer[]
}

/** @param source - Not yet frozen, so that no plugin is attached twice. */
export function forMarkdown(
  source: Processor,
  {settings, ownLayers}: Given
): Processor {
  const processor = unified().data(
    'settings',
    settingsFor(source.data('settings'))
  )
  const asked = askedIn(ownLayers)
  let hasWidth =
    source.data('settings')?.prettier?.proseWrap === 'always' ||
    Boolean(settings.printWidth) ||
    asksToWrap(settings.wrap)
  let hasWork = false

  for (const [plugin, ...options] of source.attachers) {
    if (forComments.has(plugin) && !placeKeepers.has(plugin)) continue
    if ([formatCode, wrap].some((own) => own === (plugin as unknown)))
      options[0] = withoutCommentOptions(options[0])
    processor.use(plugin, ...options)
    if (plugin === (wrap as unknown))
      hasWidth ||= asksToWrap(options[0] as WrapOptions)
    hasWork ||= options[0] !== false && !placeKeepers.has(plugin)
  }

  processor.data('keepsOwnStyle', !hasWidth)
  processor.data(
    'keepsOwnMarkers',
    !hasWidth && !asked.some((own) => own.normalizeEmphasis)
  )
  if (!hasWork) processor.use(sayIdle)
  // Last, so that its parser and its compiler are the ones that count.
  processor.use(markdownFile)
  return processor
}
