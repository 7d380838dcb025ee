// With several entry points, TypeDoc finds a name only if the file imports it. The project index knows the others.
import path from 'node:path'
import {
  DeclarationReflection,
  ReflectionKind,
  type ProjectReflection
} from 'typedoc'
import {linkOf} from '../../pipeline/helpers/links.js'
import type {ProjectIndex} from '../../pipeline/project/project-index.js'
import type {InlineTag} from '../../pipeline/tree.js'

const keyOf = (file: string, line: number): string =>
  `${path.resolve(file)}:${line}`

/** The declarations on each line. An inherited member only repeats one. */
function byPlace(
  project: ProjectReflection
): Map<string, DeclarationReflection[]> {
  const places = new Map<string, DeclarationReflection[]>()

  for (const one of Object.values(project.reflections)) {
    if (!(one instanceof DeclarationReflection) || one.inheritedFrom) continue
    if (one.kindOf([ReflectionKind.Reference, ReflectionKind.Module])) continue

    for (const {fullFileName, line} of one.sources ?? []) {
      const key = keyOf(fullFileName, line)
      places.set(key, [...(places.get(key) ?? []), one])
    }
  }

  return places
}

/** Completes the links that TypeDoc left open. The sources must have their true lines. */
export function completeLinks(
  project: ProjectReflection,
  index: ProjectIndex
): void {
  const places = byPlace(project)

  for (const {comment} of Object.values(project.reflections)) {
    if (!comment?.sourcePath) continue
    const {summary, blockTags, sourcePath} = comment

    for (const part of summary.concat(...blockTags.map((tag) => tag.content))) {
      if (part.kind !== 'inline-tag' || part.target) continue
      const tag = part.tag.slice(1)
      const link = linkOf({
        type: 'inlineTag',
        tag,
        value: part.text
      } as InlineTag)
      if (!link) continue
      const named = link.target.replace(/^(.+)!/, 'module:$1~')
      const [symbol] = index.resolveTarget(named, sourcePath)
      const found = symbol && places.get(keyOf(symbol.file, symbol.line))
      if (!found || symbol.kind === 'module') continue
      // `default`, or a name that an export gives, is not the symbol's own.
      part.target =
        found.find(({name}) => symbol.name.split(/[.#]/).at(-1) === name) ??
        found[0]
      part.text = link.label || link.target
    }
  }
}
