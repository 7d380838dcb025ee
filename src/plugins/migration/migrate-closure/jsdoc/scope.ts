// The names that one file's types can use.
import {
  codeOf,
  editableComments,
  findTags,
  type BlockTag,
  type DocComment,
  type ProjectIndex,
  type ProjectSymbol,
  type ProjectView,
  type Root,
  type TagTable
} from '../../../../pipeline/kit.js'
import type {Because} from '../../../shared/report.js'
import {builtInOf} from './built-ins.js'
import {
  arityOf,
  importOf,
  isClassLike,
  isClassVariable,
  isNamedClass,
  isRealClass,
  isTypedef,
  rootOf,
  typeNameOf,
  withoutScope
} from './definitions.js'
import {typeSyntaxOfTags, typeSyntaxOfSummary, type Dialect} from './dialect.js'
import {
  isModule,
  usesGoog,
  TypeFinder,
  type Found,
  type Names,
  type Origin
} from './find-type.js'
import {Imports, isSameModule, namesIn, specifierOf} from './imports.js'
import {dottedNameOf, isModulePath} from './module-paths.js'
import type {Meaning, Use} from './translate-type.js'

/** Where a type was written. */
export interface Place {
  file: string
  within: string | undefined
}

export interface Resolved extends Meaning {
  /** Why TypeScript will not take it for a type. */
  fault?:
    | 'unknown'
    | 'ambiguous'
    | 'unreachable'
    | 'value'
    | 'constructor'
    | undefined
  because?: Because | undefined
}

export class FileScope {
  readonly index: ProjectIndex
  readonly file: string
  readonly isAlone: boolean
  readonly finder: TypeFinder
  readonly imports = new Imports()
  /** The unknown names that have been reported. */
  readonly reported = new Set<string>()
  readonly dialect: Dialect
  /** The comments whose tags decide `dialect`. */
  readonly evidence: DocComment[]
  #root: Root
  #templates: Set<string>
  /** The names in the file's types, as they were written. */
  #written: Set<string>
  #declared: Set<string> | undefined
  #classVariables: Set<string> | undefined

  constructor(root: Root, view: ProjectView, names: Names, table: TagTable) {
    this.index = view.index
    this.file = view.path
    this.isAlone = view.isAlone
    this.finder = new TypeFinder(view.index, names)
    this.#root = root
    this.evidence = editableComments(root)
      // These may have to stay as they are, and so say nothing of the file.
      .filter(
        ({fixedLines, position}) =>
          !fixedLines || position?.start.line === position?.end.line
      )
      .filter(({children}) => children.some(({type}) => type === 'blockTag'))
    const tags = this.evidence
      .flatMap((comment) => findTags(comment))
      .filter(({unreadable}) => !unreadable)
    const typed = tags.filter(({tag}) => table.get(tag)?.type === true)
    this.#templates = new Set(
      root.children
        .flatMap((comment) => findTags(comment, 'template'))
        .flatMap(({name = ''}) => name.split(/\s*,\s*/))
    )
    this.#written = new Set(
      typed.flatMap(({typeExpression = ''}) => namesIn(typeExpression))
    )
    const dialect = typeSyntaxOfTags(
      tags.map((tag) => ({
        tag: this.#spellingOf(tag),
        typeExpression:
          table.get(tag.tag)?.type === true ? tag.typeExpression : undefined
      }))
    )
    this.dialect =
      dialect === 'either' && this.#lacksImports() ? 'closure' : dialect
  }

  typeSyntaxOfFile(file: string): Dialect {
    return file === this.file
      ? this.dialect
      : typeSyntaxOfSummary(this.index.summaryOf(file)!)
  }

  /** `@return` is a sign of Closure only where a plugin has replaced it. */
  #spellingOf({tag, position}: BlockTag): string {
    if (tag === 'return') return 'returns'
    const at = position?.start.offset ?? 0
    const source = this.#root.source.text.slice(at, at + '@returns'.length)
    return tag === 'returns' && /^@return\b/.test(source) ? 'return' : tag
  }

  #lacksImports(): boolean {
    return [...this.#written].some((name) => {
      if (this.#templates.has(name)) return false
      const found = this.finder.find(name, this.file)
      return (
        found.is === 'symbol' &&
        !found.isInScope &&
        found.symbol.file !== this.file &&
        !this.#declares(name) &&
        this.#originOf(found.symbol) !== undefined
      )
    })
  }

  /** Also in its functions, where the index has only what is documented. */
  #declares(name: string): boolean {
    this.#declared ??= new Set([
      ...(codeOf(this.#root).match(
        /(?<=\b(?:class|function|const|let|var) +)[\w$]+/g
      ) ?? []),
      ...this.index
        .declaredIn(this.file)
        .map((symbol) => typeNameOf(this.index, symbol))
    ])
    return this.#declared.has(name)
  }

  /** What a name means, and how this file has to write it. */
  resolve(name: string, use: Use, {file, within}: Place): Resolved {
    const isHere = file === this.file
    if (isHere && this.#templates.has(name))
      return {name, isNullable: false, isKey: true}
    const found = this.finder.find(name, file, within)

    switch (found.is) {
      case 'built-in':
        return use === 'value' ? {name} : builtInOf(name, use === 'generic')!
      case 'foreign':
        return found.isInScope && isHere
          ? {name}
          : {
              name: this.#bind(
                this.#seenFromHere(found.origin, file),
                name,
                found
              )
            }
      case 'symbol':
        if (!found.isInScope && isHere && this.#declares(name))
          return this.#local(name)
        return use === 'value' && !isClassLike(found.symbol)
          ? {name, fault: isHere ? undefined : 'unreachable'}
          : this.#describe(name, use, found, isHere)
      default:
        if (
          isHere &&
          (use === 'value' || (found.is !== 'value' && this.#declares(name)))
        )
          return this.#local(name)
        return {
          name,
          fault: found.is,
          because: found.is === 'unknown' ? 'undeclared-type' : undefined
        }
    }
  }

  /** A name that the index lacks, since a function declares it without a comment. */
  #local(name: string): Resolved {
    this.#classVariables ??= new Set(
      codeOf(this.#root).match(
        /(?<=\b(?:const|let|var) +)[\w$]+(?= *=\s*class\b)/g
      )
    )
    return {name, isValue: this.#classVariables.has(name)}
  }

  #seenFromHere({from, name}: Origin, file: string): Origin {
    if (!from.startsWith('.')) return {from, name}
    return {from: specifierOf(`${file}/../${from}`, this.file), name}
  }

  #describe(
    written: string,
    use: Use,
    found: Found & {is: 'symbol'},
    isHere: boolean
  ): Resolved {
    const {symbol} = found
    const spelled =
      isHere && found.isInScope && this.#readsAsWritten(written, symbol)
        ? written
        : this.#spell(written, found)
    const name = spelled ?? written
    const meaning = {
      name,
      isNullable: isClassLike(symbol),
      isKey: isTypedef(symbol),
      arity: arityOf(symbol)
    }
    const because = usesGoog(this.index, symbol.file)
      ? 'goog-module'
      : undefined
    if (spelled === undefined)
      return {...meaning, fault: 'unreachable', because}
    if (use === 'value' || !isClassLike(symbol)) return meaning
    // A tag makes a class of `const Base = mixin(Object)` only for Closure.
    if (
      symbol.codeKind === 'value' &&
      !name.includes('.') &&
      use === 'type' &&
      !meaning.arity
    )
      return {...meaning, isValue: true}
    if (!isRealClass(symbol))
      return {...meaning, fault: 'constructor', because: 'constructor-function'}
    if (!isNamedClass(symbol)) return {...meaning, fault: 'value', because}
    if (!isClassVariable(symbol)) return meaning
    // TypeScript 7 does not pass the `@template` of a variable on to its class.
    return symbol.typeParameters
      ? {...meaning, fault: 'value'}
      : {...meaning, isValue: true}
  }

  #readsAsWritten(written: string, symbol: ProjectSymbol): boolean {
    const {index, file} = this
    const binding = importOf(index, file, rootOf(written))
    if (binding?.isGlobal) return false
    // `export default Kind` passes on the object of an enum without its typedef.
    if (isTypedef(symbol) && binding?.name === 'default') return false
    if (typeNameOf(index, symbol) !== withoutScope(symbol.name)) return false
    // The typedef of a migrated `Box.Kind`.
    if (symbol.isVirtual && written.includes('.') && !symbol.name.includes('.'))
      return binding?.name === ''
    return (
      Boolean(binding ?? symbol.isGlobal) ||
      index.declaredIn(file, rootOf(written)).length > 0 ||
      symbol.name.includes('~')
    )
  }

  #spell(written: string, found: Found & {is: 'symbol'}): string | undefined {
    const {index, file} = this
    const {symbol} = found
    const own = typeNameOf(index, symbol)
    if (symbol.file === file) return own
    if (symbol.isGlobal && !(isTypedef(symbol) && isModule(index, symbol.file)))
      return importOf(index, file, rootOf(own)) ? undefined : own
    const origin = this.#originOf(symbol)
    if (!origin) return undefined
    const imported = index
      .summaryOf(file)!
      .imports.find(
        ([, {from, name}]) =>
          from !== undefined &&
          name === origin.name &&
          isSameModule(index.resolveModule(from, file), symbol.file)
      )
    if (imported) return imported[0]
    if (!isModulePath(written)) return this.#bind(origin, written, found)
    // Where the object of an enum has the name, a longer one would only puzzle.
    if (isTypedef(symbol) && index.resolve(own, file)[0]?.file === symbol.file)
      return this.#bind(origin, own, found)
    // `VectorSource` says more than the `Vector` of its path.
    const dotted = dottedNameOf(written)
    const isNamed = origin.name === 'default' && /^[A-Z][\w$]*$/.test(own)
    return this.#bind(
      origin,
      isNamed ? dotted.replace(/[^.]+$/, () => own) : dotted,
      found
    )
  }

  #originOf(symbol: ProjectSymbol): Origin | undefined {
    const {index} = this
    if (!isModule(index, symbol.file) || symbol.name.includes('~'))
      return undefined
    // A module exports each of its typedefs.
    const name = isTypedef(symbol)
      ? typeNameOf(index, symbol)
      : index
          .exportsOf(symbol.file)
          .find(({symbols}) => symbols.includes(symbol))?.name
    return name === undefined
      ? undefined
      : {from: specifierOf(symbol.file, this.file), name}
  }

  #bind(origin: Origin, name: string, target: Found): string {
    const written = isModulePath(name) ? dottedNameOf(name) : name
    const {index, file} = this
    // In a script, an `@import` would be global.
    const takesImports = isModule(index, file) && /\.[cm]?jsx?$/.test(file)

    return this.imports.bind(origin, written, (local) => {
      if (!takesImports || importOf(index, file, local) || builtInOf(local))
        return false
      if (this.#templates.has(local) || this.#declares(local)) return false
      if (![...this.#written].some((name) => rootOf(name) === local))
        return true
      // The file's types have the name, which must not change its meaning.
      if (rootOf(written) === local && written !== local) return true
      const other = this.finder.find(local, file)
      return other.is === 'symbol' && target.is === 'symbol'
        ? other.symbol === target.symbol
        : other.is === 'foreign' && written === local
    })
  }
}
