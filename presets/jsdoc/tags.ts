import type {TagDefinitions} from '../../src/pipeline/tags.js'
import type {Options} from './options.js'

/** Each tag's place in this list is its weight, which `jsdocTagsOrder` refers to. */
const order =
  `import remarks privateRemarks providesModule module license flow async private
  ignore memberof version file author deprecated since category description example abstract
  augments constant default defaultValue external overload fires template typeParam function
  namespace borrows class extends member typedef type satisfies property callback param yields
  returns throws other see todo`.split(/\s+/)

/** The tags whose text the plugin lays out. It copies that of others, blank lines and all. */
export const refilled = order
  .filter((tag) => !/^(?:borrows|memberof|module|see|other)$/.test(tag))
  .concat('this')

const weights = {
  ...Object.fromEntries(order.map((tag, weight) => [tag, weight])),
  this: 39.5
}

export function orderWith(own: Options['jsdocTagsOrder'] = {}): string[][] {
  const all: Record<string, number> = {
    ...weights,
    ...(typeof own === 'string' ? JSON.parse(own) : own)
  }

  return [...new Set(Object.values(all))]
    .sort((a, b) => a - b)
    .map((weight) =>
      Object.keys(all)
        .filter((tag) => all[tag] === weight)
        .map((tag) => (tag === 'other' ? '*' : `@${tag}`))
    )
}

const spellings = {
  class: 'constructor',
  constant: 'const',
  defaultValue: 'defaultvalue',
  external: 'host',
  file: 'fileoverview overview',
  fires: 'emits',
  function: 'func method',
  ignore: 'hidden',
  member: 'var',
  memberof: 'memberOf',
  param: 'Param',
  returns: 'Return Returns',
  todo: 'TODO Todo',
  typeParam: 'typeparam'
}

const define = (
  names: string,
  definition: TagDefinitions[string]
): TagDefinitions =>
  Object.fromEntries(names.split(' ').map((name) => [name, definition]))

/** Which tags have their text refilled differs from the usual table. */
const bodies: TagDefinitions = {
  ...define('since category author', {body: 'section'}),
  ...define('class', {body: 'section', type: true}),
  ...define(
    'see suppress define override protected package public internal beta alpha experimental',
    {body: 'literal'}
  ),
  ...define('summary classdesc note enum implements', {body: 'literal'})
}

export const tags: TagDefinitions = {
  ...bodies,
  ...Object.fromEntries(
    Object.entries(spellings).map(([tag, others]) => [
      tag,
      {...bodies[tag], synonyms: others.split(' ')}
    ])
  )
}
