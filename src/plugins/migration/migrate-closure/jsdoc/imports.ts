// The `@import` tags that a file gains, and the names that they bind.
import {
  createTag,
  findTags,
  type DocComment,
  type Root
} from '../../../../pipeline/kit.js'
import {pathBetween} from '../../../../slash-paths.js'
import {capitalized} from './definitions.js'
import type {Origin} from './find-type.js'
import {replaceModulePaths} from './module-paths.js'

/** How one file of the project imports another. */
export function specifierOf(target: string, file: string): string {
  const relative = pathBetween(file, target).replace(
    /(?:\.d)?\.([cm]?)tsx?$/,
    '.$1js'
  )
  return relative.startsWith('../') ? relative : `./${relative}`
}

/** `a.d.ts` and `a.js` are one module. */
export const isSameModule = (
  file: string | undefined,
  other: string
): boolean =>
  file !== undefined && specifierOf(file, other) === specifierOf(other, other)

const quoted = (specifier: string): string =>
  `'${specifier.replace(/['\\]/g, '\\$&')}'`

/** The names in a type that are no members of others. */
export const namesIn = (type: string): string[] =>
  replaceModulePaths(type, () => ' ')
    .replace(/"[^"]*"|'[^']*'|\.{3}/g, ' ')
    .match(/(?<![\w$.])[A-Za-z_$][\w$]*(?:\.[\w$]+)*(?![\w$]|\??\s*:)/g) ?? []

export class Imports {
  #byLocal = new Map<string, Origin>()

  /**
   * Gives a name for an export: one that an `@import` binds, or else an
   * `import()` type.
   *
   * @param written - Closure's name for it. `ol.Map` is `Map`, or else `OlMap`.
   */
  bind(
    {from, name}: Origin,
    written: string,
    isFree: (local: string) => boolean
  ): string {
    const [exported = '', ...members] = name.split('.')
    const parts = written.split('.')
    const own = parts.slice(0, parts.length - members.length)
    const wishes = own.map((_, at) =>
      at === 0
        ? own.at(-1)!
        : own
            .slice(-at - 1)
            .map(capitalized)
            .join('')
    )
    if (own.length > 1 && exported !== 'default') wishes.unshift(exported)
    const bound = [...this.#byLocal].find(
      ([, other]) => other.from === from && other.name === exported
    )?.[0]
    const local =
      exported &&
      (bound ?? wishes.find((wish) => !this.#byLocal.has(wish) && isFree(wish)))
    if (!local) return `import(${quoted(from)})${name && `.${name}`}`
    this.#byLocal.set(local, {from, name: exported})
    return [local, ...members].join('.')
  }

  /** Adds a comment with the imports that the file's types have come to use. */
  addTo(root: Root): void {
    if (this.#byLocal.size === 0) return
    const used = new Set(
      root.children
        .flatMap((comment) => findTags(comment))
        .flatMap(({typeExpression = ''}) => namesIn(typeExpression))
        .map((name) => name.split('.', 1)[0])
    )
    const byModule = new Map<string, string[]>()
    const values: string[] = []

    for (const [local, {from, name}] of this.#byLocal) {
      if (!used.has(local)) continue
      const specifier = name === local ? name : `${name} as ${local}`
      if (name === 'default') values.push(`${local} from ${quoted(from)}`)
      else byModule.set(from, [...(byModule.get(from) ?? []), specifier])
    }

    for (const [from, names] of byModule)
      values.push(`{${names.sort().join(', ')}} from ${quoted(from)}`)
    if (values.length === 0) return
    const moduleOf = (value: string): string => value.slice(value.indexOf("'"))
    values.sort((a, b) => (moduleOf(a) < moduleOf(b) ? -1 : 1))

    root.children.unshift({
      type: 'docComment',
      insertAt: endOfHeader(root),
      children: values.map((value) => createTag('import', {value}))
    })
  }
}

const isHeader = (comment: DocComment): boolean =>
  comment.verbatim === 'legal' ||
  comment.verbatim === 'pragma' ||
  findTags(comment, 'file', 'module', 'license').length > 0

/** Before the first statement, and before the comments that belong to it. */
function endOfHeader({children, source: {text}}: Root): number {
  const trivia = /(\s*)((?:\/\/|#!).*|\/\*[^]*?\*\/)?/y
  let start: number | undefined
  let isDocumented = false

  for (;;) {
    const {0: all, 1: space = '', 2: found, index} = trivia.exec(text)!
    const at = index + space.length
    if (!isDocumented && /\n\s*\n/.test(space)) start = undefined
    if (found === undefined || all === '') return start ?? at
    const doc = children.find(({position}) => position?.start.offset === at)

    if (doc && !isHeader(doc)) {
      start ??= at
      isDocumented ||= Boolean(doc.documents)
    } else if (found.startsWith('//')) start ??= at
    else if (!isDocumented) start = undefined
  }
}
