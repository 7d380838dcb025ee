import {unified, type PluggableList, type Preset, type Settings} from 'unified'
import {recommentParse} from './pipeline/parse/index.js'
import {recommentStringify} from './plugins/printing.js'
import {separateBodies} from './plugins/formatting/remark-bodies.js'
import {createNamedPreset, type PresetName} from './presets.js'

/** Settings, such as `printWidth`, stand beside these. */
export interface FormatOptions extends Settings {
  /** The name of the file, which decides its language. Default: TypeScript. */
  path?: string | null
  /** A preset or the name of one. Default: `recommended`. */
  preset?: Preset | PresetName | null
  /** Plugins to run after the preset's, or to configure or turn off in it. */
  plugins?: PluggableList | null
  settings?: Settings | null
}

/** Formats the doc comments of a source file. */
export async function format(
  source: string,
  options?: FormatOptions | null
): Promise<string> {
  const {path, preset, plugins, settings, ...rest} = options ?? {}
  const file = await unified()
    .use(recommentParse)
    .use(recommentStringify)
    .use(
      typeof preset === 'object' && preset
        ? preset
        : createNamedPreset(preset ?? 'recommended')
    )
    .use({
      plugins: separateBodies(plugins ?? []),
      settings: {...settings, ...rest}
    })
    .process(path ? {path, value: source} : source)
  return String(file)
}

/** Formats one comment, with its delimiters and any indentation before it. */
export async function formatComment(
  comment: string,
  options?: FormatOptions | null
): Promise<string> {
  const text = comment.trim()

  if (!text.startsWith('/**') || text.indexOf('*/', 3) !== text.length - 2) {
    throw new TypeError(
      'Cannot format this text. Expected one comment, from `/**` to `*/`.'
    )
  }

  return format(comment, options)
}
