// What the page shows, and its form in a link. The part after `#` goes to no server.
import {choices, type PresetName} from './presets.js'

export interface State {
  preset: PresetName
  width: number
  path: string
  source: string
}

export const paths = ['ts', 'tsx', 'js', 'vue', 'svelte'].map(
  (extension) => `source.${extension}`
)

export const toHash = (state: State): string =>
  `#${new URLSearchParams({...state, width: String(state.width)})}`

/** Whatever a link lacks or has wrong gets its default. */
export function fromHash(hash: string): State {
  const fields = new URLSearchParams(hash.slice(1))
  const name = fields.get('preset') ?? ''
  const preset = Object.hasOwn(choices, name)
    ? (name as PresetName)
    : 'recommended'
  const width = Number(fields.get('width'))

  return {
    preset,
    width: Number.isInteger(width) && width >= 20 && width <= 200 ? width : 80,
    path:
      paths.find((path) => path === fields.get('path')) ?? choices[preset].path,
    source: fields.get('source') ?? choices[preset].sample
  }
}
