// Lines up the names in a comment with the parameters in the code. The names that
// both have divide them into stretches, and a stretch in which they differ is a
// fault only if it looks like an edit: a parameter was added, removed or renamed.
import type {BlockTag, ParameterUsage} from '../../pipeline/kit.js'

export interface Written {
  tag: BlockTag
  name: string
}

/** What only the comment and only the code have after a parameter of both, or at the start. */
export interface Stretch {
  after: ParameterUsage | undefined
  written: Written[]
  declared: ParameterUsage[]
}

/** The names that a tag may use: `size` for an unused `_size`, a bundler's `size$1`, or `sizeOrOptions`. */
const spellingsOf = ({name = ''}: ParameterUsage): string[] => [
  name.replace(/^_|_$|[$_]?\d+$/g, ''),
  ...name
    .replace(/^maybe(?=[A-Z])/, '')
    .split(/(?<=[a-z])Or(?=[A-Z])/)
    .map((part) => part.replace(/^./, (first) => first.toLowerCase()))
]

/** A pattern or a rest parameter takes any name, and so does what a compiler put in a pattern's place. */
export const isNameless = ({name, rest}: ParameterUsage): boolean =>
  rest || name === undefined || /^(?:_+(?:[a-z]|ref)?|arg(?=\d))\d*$/.test(name)

const isOptions = (name = ''): boolean =>
  /(?:opts|options?|config|settings|params|props|args)$/i.test(name)

export function align(
  written: Written[],
  parameters: ParameterUsage[]
): Stretch[] {
  const pairs = new Map<ParameterUsage, Written>()
  const isFree = (one: Written): boolean => ![...pairs.values()].includes(one)

  for (const spell of [({name}: ParameterUsage) => [name], spellingsOf]) {
    for (const parameter of parameters.filter((one) => !pairs.has(one))) {
      const tag = written.find(
        (one) => isFree(one) && spell(parameter).includes(one.name)
      )
      if (tag) pairs.set(parameter, tag)
    }
  }

  const stretches: Stretch[] = [{after: undefined, written: [], declared: []}]

  for (const one of parameters) {
    if (pairs.has(one)) stretches.push({after: one, written: [], declared: []})
    else stretches.at(-1)!.declared.push(one)
  }

  let current = stretches[0]!

  for (const one of written) {
    if (isFree(one)) current.written.push(one)
    else current = stretches.find(({after}) => pairs.get(after!) === one)!
  }

  return stretches
}

/** Whether an edit of the code explains a stretch, and nothing else does. */
export function isEdit(
  {after, written, declared}: Stretch,
  next: Stretch | undefined,
  takesMore: boolean
): boolean {
  const isLast = !next
  // `@param size` in the place of `options` may be one of those.
  if (written.length <= declared.length)
    return written.every(
      ({name}, at) => isOptions(name) || !isOptions(declared[at]!.name)
    )
  // More tags than parameters may spell out one: its keys, or the arguments of a callback.
  const hasParts = (one: ParameterUsage): boolean =>
    isNameless(one) || one.isCallback || isOptions(one.name)
  if (declared.length > 0) return !isLast && !declared.some(hasParts)
  // `@param first` above `@param rest` may be the first of `...rest`.
  if (next?.after?.rest) return false
  return !(isLast && takesMore) && !(after && hasParts(after))
}

/** The tags of a stretch that no pattern can stand for. */
export function strangersIn({written, declared}: Stretch): Written[] {
  if (!declared.some(isNameless)) return written
  return written.length === declared.length
    ? written.filter((_, at) => !isNameless(declared[at]!))
    : []
}
