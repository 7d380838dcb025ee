import {
  unified,
  type Processor,
  type PluggableList,
  type Preset,
  type Settings
} from 'unified'
import {builtInRules} from './config/built-in-rules.js'
import {aroundPreset} from './config/plugin-order.js'
import {isMarkdown} from './pipeline/markdown/path.js'
import {recommentParse} from './pipeline/parse/index.js'
import {recommentStringify} from './plugins/printing.js'
import {type PresetName} from './preset-names.js'
import {createNamedPreset} from './presets.js'

/** Settings, such as `printWidth`, stand beside these. */
export interface FormatOptions extends Settings {
  /** The name of the file, which decides its language. Default: TypeScript. */
  path?: string | null | undefined
  /** A preset or the name of one. Default: `recommended`. */
  preset?: Preset | PresetName | null | undefined
  /** Plugins to run before the preset's. */
  pluginsBefore?: PluggableList | null | undefined
  /** Plugins to run after the preset's, or to configure or turn off in it. */
  plugins?: PluggableList | null | undefined
  settings?: Settings | null | undefined
}

async function formatWith(
  source: string,
  options: FormatOptions | null | undefined,
  adapt: (processor: Processor) => Processor = (processor) => processor
): Promise<string> {
  const {path, preset, pluginsBefore, plugins, settings, ...rest} =
    options ?? {}
  const chosen =
    typeof preset === 'object' && preset
      ? preset
      : createNamedPreset(preset ?? 'recommended')
  const processor = unified()
    .data('otherRules', builtInRules)
    .use(recommentParse)
    .use(recommentStringify)
    .use({
      plugins: aroundPreset(pluginsBefore ?? [], [chosen], plugins ?? []),
      settings: {...settings, ...rest}
    })
  const file = path ? {path, value: source} : source
  return String(await adapt(processor as unknown as Processor).process(file))
}

/** Formats the doc comments of a source file, or a Markdown file if `path` names one. */
export async function format(
  source: string,
  options?: FormatOptions | null | undefined
): Promise<string> {
  if (!isMarkdown(options?.path ?? '')) return formatWith(source, options)
  const {forMarkdown} = await import('./config/markdown.js')
  const settings = {...options?.settings, ...options}
  return formatWith(source, options, (processor) =>
    forMarkdown(processor, {settings, ownLayers: [{settings}]})
  )
}

/** Formats one comment, with its delimiters and any indentation before it. */
export async function formatComment(
  comment: string,
  options?: FormatOptions | null | undefined
): Promise<string> {
  const text = comment.trim()

  if (!text.startsWith('/**') || text.indexOf('*/', 3) !== text.length - 2) {
    throw new TypeError(
      'Cannot format this text. Expected one comment, from `/**` to `*/`.'
    )
  }

  return formatWith(comment, options)
}
