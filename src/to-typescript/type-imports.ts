// `import('./a.js').B` is how a comment names a type. Code says `B`, and imports it.
import {
  findTags,
  type ProjectSymbol,
  type ProjectView,
  type Root
} from '../pipeline/kit.js'
import {typedefNameOf} from '../plugins/migration/migrate-closure/jsdoc/definitions.js'
import type {CodeTree} from './code/tree.js'

export interface TypeImport {
  from: string
  name: string
  local: string
}

const importType =
  /(?<!\btypeof\s+)\bimport\(\s*(["'])([^"'\n]*)\1\s*\)\s*\.([\w$]+)/g

const stemOf = (path: string): string =>
  (/([^/]*?)(?:\/index)?(?:\.\w+)*$/.exec(path)?.[1] ?? '')
    .replace(/(?:^|[^\w$]+)(\w?)/g, (_, first: string) => first.toUpperCase())
    .replace(/^(?=\d|$)/, 'Default')

/** An `@enum` on `export default {…}` leaves the default export to its object. */
const isDefaultType = ({name, kind}: ProjectSymbol): boolean =>
  name === 'default' && kind === 'enum'

export class TypeImports {
  /** By module and exported name. */
  readonly added = new Map<string, TypeImport>()
  /** The names that already mean something in the file. */
  #taken: Set<string>
  #templates: Set<string>

  constructor(
    root: Root,
    code: CodeTree,
    private readonly view: ProjectView
  ) {
    const tags = root.children.flatMap((comment) => findTags(comment))
    const wordsOf = (text: string): string[] =>
      text.replace(importType, '').match(/(?<![\w$./'"])[\w$]+/g) ?? []
    this.#templates = new Set(
      tags.flatMap(({tag, name = ''}) =>
        tag === 'template' ? wordsOf(name) : []
      )
    )
    this.#taken = new Set([
      ...code.nodes.flatMap((node) => {
        const {property, key, computed} = code.parentOf(node)
        const isKey = !computed && (property === node || key === node)
        return isKey ? [] : (node.name ?? [])
      }),
      ...tags.flatMap((tag) =>
        wordsOf(
          [tag.typeExpression, tag.name, tag.default, tag.value].join(' ')
        )
      )
    ])
  }

  #moduleOf(from: string): string {
    return this.view.index.resolveModule(from, this.view.path) ?? from
  }

  #defaultOf(from: string): ProjectSymbol[] {
    const exports = this.view.index.exportsOf(this.#moduleOf(from))
    return exports.find(({name}) => name === 'default')?.symbols ?? []
  }

  /** What the converted module exports a type as. */
  exportedName(from: string, name: string): string {
    const symbol =
      name === 'default' && this.#defaultOf(from).find(isDefaultType)
    return symbol ? typedefNameOf(this.view.index, symbol) : name
  }

  /** The name that the file has, or can get, for an exported type. */
  #localOf(from: string, name: string): string | undefined {
    const {imports = [], format} =
      this.view.index.summaryOf(this.view.path) ?? {}
    if (format !== 'esm') return undefined
    const module = this.#moduleOf(from)
    const key = `${module} ${name}`
    const known =
      this.added.get(key)?.local ??
      imports.find(
        ([local, other]) =>
          // The index takes a typedef of an `import()` type for an import.
          this.view.index.declaredIn(this.view.path, local).length === 0 &&
          other.name === name &&
          other.from &&
          this.#moduleOf(other.from) === module
      )?.[0]
    if (known) return this.#templates.has(known) ? undefined : known
    if (module === this.view.path) return undefined

    const own = name === 'default' ? this.#defaultOf(from)[0]?.name : name
    const wish = own && /^(?!default$)[\w$]+$/.test(own) ? own : stemOf(from)
    const folder = stemOf(
      name === 'default' ? module.replace(/\/[^/]*$/, '') : from
    )
    const local = [
      wish,
      ...(wish.startsWith(folder) ? [] : [folder + wish])
    ].find((one) => !this.#taken.has(one))
    if (!local) return undefined
    this.#taken.add(local)
    this.added.set(key, {from, name, local})
    return local
  }

  shorten(type: string): string {
    return type.replace(
      importType,
      (_, quote: string, from: string, given: string) => {
        const name = this.exportedName(from, given)
        return (
          this.#localOf(from, name) ?? `import(${quote}${from}${quote}).${name}`
        )
      }
    )
  }
}
