import {plainDialect} from '../settings.js'
import {findScripts, parseScripts} from '../source/components.js'
import {findDeclarations} from '../source/declarations.js'
import {decode} from '../source/encoding.js'
import {
  endOf,
  isJavaScript,
  languagesOf,
  parseEstree,
  startOf,
  type Estree
} from '../source/estree.js'
import {createLocator} from '../source/locator.js'
import {SourceError} from '../source/source-error.js'
import {limits} from '../limits.js'
import type {Declaration} from '../tree.js'
import {importsOfTag, linksOf, type Links} from './module-links.js'
import {keyOf} from './paths.js'
import {
  destructuredExports,
  propertiesOfThis,
  symbolOfCode,
  symbolOfTags,
  typesOfTags,
  type Doc
} from './symbols.js'
import {summarizeTags} from './tag-heads.js'
import type {FileSummary, SymbolSummary} from './types.js'
import {
  declaredNamesIn,
  extendedNamesIn,
  extendsItself
} from './unlisted-names.js'

/** A file's path and content. A `VFile` is one. */
export interface ProjectSource {
  path: string
  value: string | Uint8Array
  /** What a relative path starts from. Default: the working folder. */
  cwd?: string | undefined
}

/** Reads what the index needs of one file. One that does not parse gets an `error`. */
export function summarize({path, value, cwd}: ProjectSource): FileSummary {
  const key = keyOf(path, cwd)
  const {text} = decode(value)

  try {
    if (text.length > limits.file) throw new SourceError('it is too large', 0)
    const scripts = findScripts(text, path)
    const estree = scripts
      ? parseScripts(text, scripts, 'auto')
      : parseEstree(text, languagesOf(path), 'auto', true)
    const program = estree.program()
    return summaryOf(key, text, {
      comments: estree.comments,
      program: () => program
    })
  } catch (error) {
    if (!(error instanceof SourceError)) throw error
    const links = linksOf('', {type: 'Program', body: []})
    const unreadNames = declaredNamesIn(text)
    return {path: key, error: error.message, symbols: [], unreadNames, ...links}
  }
}

function summaryOf(path: string, text: string, estree: Estree): FileSummary {
  const locate = createLocator(text)
  const declarations = findDeclarations(text, estree, locate, path)
  const links = linksOf(text, estree.program())
  const docs = new Map<Doc, Declaration | undefined>()

  let internalEnd: number | undefined

  for (const node of estree.comments) {
    const [start, end] = [startOf(node), endOf(node)]
    if (!text.startsWith('/**', start)) continue
    const comment = text.slice(start, end)
    const tags = summarizeTags(comment, plainDialect)
    // `@internal` in the comment right above counts for this one too.
    const gap = internalEnd === undefined ? '-' : text.slice(internalEnd, start)
    if (/^[ \t]*\r?\n?[ \t]*$/.test(gap)) tags.push({tag: 'internal'})
    internalEnd = tags.some(({tag}) => tag === 'internal') ? end : undefined
    docs.set({comment, tags, line: locate(start).line}, declarations.after(end))
  }

  const described = describeCode(text, declarations.all, docs)
  const symbols = [...described.values()]
  const names = new Set(symbols.map(({name}) => name))
  const isScript = isJavaScript(path)

  for (const [declaration, symbol] of described) {
    if (symbol.kind !== 'class') continue
    const {start, end} = declaration.position
    // In TypeScript, a class declares even the members that it gets at run time.
    if (isScript && extendsItself(text.slice(start.offset, end.offset)))
      symbol.takesAnyKey = true
    for (const property of propertiesOfThis(text, declaration, symbol))
      if (!names.has(property.name)) symbols.push(property)
  }

  for (const [doc, declaration] of docs) {
    const code = declaration && described.get(declaration)
    const virtual = symbolOfTags(doc, declaration, code)
    if (virtual && virtual.name === code?.name) code.isGlobal = true
    else if (virtual) symbols.push(virtual)
    symbols.push(...typesOfTags(doc))
    addLinksOfTags(links, doc)
  }

  symbols.push(...destructuredExports(estree.program(), links, locate))
  markGlobals(symbols, links, described)
  const extendedNames = extendedNamesIn(text)
  return {
    path,
    symbols,
    ...links,
    ...(extendedNames.length > 0 && {extendedNames})
  }
}

function describeCode(
  text: string,
  all: Declaration[],
  docs: Map<Doc, Declaration | undefined>
): Map<Declaration, SymbolSummary> {
  const docOf = new Map([...docs].map(([doc, subject]) => [subject, doc]))
  const described = new Map<Declaration, SymbolSummary>()

  // A class inside a function is listed only through its documented members.
  function add(declaration: Declaration): void {
    if (described.has(declaration)) return
    if (declaration.parent) add(declaration.parent)
    const symbol = symbolOfCode(text, declaration, docOf.get(declaration))
    if (symbol) described.set(declaration, symbol)
  }

  all.forEach(add)
  return described
}

function addLinksOfTags(links: Links, {tags}: Doc): void {
  for (const head of tags) {
    links.imports.push(...importsOfTag(head))
    if (head.tag === 'module' && head.value)
      links.provides.push(`module:${head.value.replace(/^module:/, '')}`)
    // To TypeScript, a module exports its typedefs.
    const isType = head.tag === 'typedef' || head.tag === 'callback'
    if (isType && links.format !== 'script' && /^[\w$]+$/.test(head.name ?? ''))
      links.exports.push([head.name!, {name: head.name!}])
  }
}

/** In a module, `a.b = 1` is global only if `a` is none of its own names. */
function markGlobals(
  symbols: SymbolSummary[],
  {format, imports}: Links,
  described: Map<Declaration, SymbolSummary>
): void {
  const own = new Set([
    'exports',
    ...imports.map(([name]) => name),
    ...symbols.map(({name}) => name)
  ])

  for (const symbol of symbols) {
    if (format === 'script' || !own.has(symbol.name.split(/[.#~]/, 1)[0]!))
      symbol.isGlobal = true
  }

  for (const [declaration, symbol] of described) {
    let outermost = declaration
    while (outermost.parent) outermost = outermost.parent
    if (outermost.kind === 'namespace' && outermost.name === 'global')
      symbol.isGlobal = true
    // The variables of a wrapper function are its own.
    else if (outermost.local && outermost.kind !== 'assignment')
      delete symbol.isGlobal
  }
}
