import type {InlineTag} from '../../pipeline/kit.js'

export const isAddress = (target: string): boolean =>
  /^[a-z][a-z\d]*:\/\/./i.test(target)

/** The parts of `{@link target text}`, `{@link target | text}` and their kin. */
export function readLink({
  tag,
  value
}: InlineTag): {target: string; label: string} | undefined {
  if (!/^(?:link(?:code|plain)?|see)$/i.test(tag)) return undefined
  const flat = value.replace(/\s+/g, ' ')
  const [, target, label] =
    /^((?:"[^"]*"|\([^)]*\)|[^\s|])+) ?\|? ?(.*)$/.exec(flat) ?? []
  return target ? {target, label: label!} : undefined
}
