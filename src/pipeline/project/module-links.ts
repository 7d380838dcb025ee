// What a file's statements import and export, in each module system.
import {boundNames, isSyntax, sourceOf, type Syntax} from '../source/syntax.js'
import type {Binding, FileSummary, TagSummary} from './types.js'

export type Links = Pick<
  FileSummary,
  'format' | 'imports' | 'exports' | 'exportsAll' | 'provides'
>

interface Statement extends Syntax {
  callee?: Statement
  arguments?: Syntax[]
  elements?: Array<Syntax | null>
  object?: Statement
  property?: Syntax
  imported?: Syntax
  exported?: Syntax | null
  moduleReference?: Statement
}

/** The text of an identifier or a string. */
const wordOf = (node: Syntax | null | undefined): string =>
  node?.name ?? String(node?.value ?? '')

/** `a.b.c`, if an expression is no more than that. */
export function dottedNameOf(node: Statement | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name
  if (/^TS(?:As|Satisfies)Expression$/.test(node?.type ?? ''))
    return dottedNameOf(node!.expression)
  if (node?.type !== 'MemberExpression' || node.computed) return undefined
  const owner = dottedNameOf(node.object)
  return owner && `${owner}.${node.property!.name}`
}

const memberOf = (binding: Binding, name: string): Binding => ({
  ...binding,
  name: binding.name ? `${binding.name}.${name}` : name
})

/** What `require('a')`, `goog.require('a')` or a property of one stands for. */
function requiredBy(node: Statement | null | undefined): Binding | undefined {
  if (node?.type === 'MemberExpression' && !node.computed) {
    const owner = requiredBy(node.object)
    return owner && memberOf(owner, node.property!.name!)
  }

  const argument = node?.arguments?.[0]?.value
  if (typeof argument !== 'string') return undefined
  const callee = dottedNameOf(node!.callee) ?? ''
  if (callee === 'require') return {name: '', from: argument}
  return /^goog\.(?:require(?:Type)?|forwardDeclare|module\.get)$/.test(callee)
    ? {name: argument, isGlobal: true}
    : undefined
}

function readImport(links: Links, {specifiers = [], source}: Statement): void {
  const from = wordOf(source)

  for (const {type, local, imported} of specifiers as Statement[]) {
    const name =
      type === 'ImportDefaultSpecifier' ? 'default' : wordOf(imported)
    links.imports.push([local!.name!, {name, from}])
  }
}

function readExport(links: Links, node: Statement): void {
  const {type, declaration, specifiers = [], source, exported} = node
  const origin = source ? {from: wordOf(source)} : {}

  if (type === 'ExportAllDeclaration') {
    if (exported) links.exports.push([wordOf(exported), {name: '', ...origin}])
    else links.exportsAll.push(wordOf(source))
  } else if (type === 'ExportDefaultDeclaration') {
    const name = declaration!.id?.name ?? dottedNameOf(declaration!)
    links.exports.push(['default', {name: name ?? 'default'}])
  } else {
    for (const name of boundNames(declaration))
      links.exports.push([name, {name}])
    for (const {local, exported} of specifiers as Statement[])
      links.exports.push([wordOf(exported), {name: wordOf(local), ...origin}])
  }
}

function readRequires(links: Links, {declarations = []}: Statement): void {
  for (const {id, init} of declarations) {
    const binding = requiredBy(init)
    if (!binding) continue
    if (binding.from && links.format === 'script') links.format = 'commonjs'
    if (id!.name) links.imports.push([id!.name, binding])

    for (const {key, value} of id!.properties ?? []) {
      if (key && isSyntax(value) && value.name)
        links.imports.push([value.name, memberOf(binding, wordOf(key))])
    }
  }
}

/** @param own - The name of the symbol that the assignment itself declares. */
function addExport(
  links: Links,
  name: string,
  value: Syntax,
  own: string
): void {
  // In `module.exports = exports = a`, the value is the last one.
  while (value.type === 'AssignmentExpression') value = value.right!
  const binding = requiredBy(value) ?? {name: dottedNameOf(value) ?? own}
  links.exports.push([name, binding])
}

function readAssignment(links: Links, {left, right}: Syntax): void {
  const target = /^(?:module\.)?exports(?:\.([\w$]+))?$/.exec(
    dottedNameOf(left) ?? ''
  )

  if (right!.type === 'AssignmentExpression') readAssignment(links, right!)
  if (!target) return
  if (links.format === 'script') links.format = 'commonjs'
  const [, name] = target

  if (name) addExport(links, name, right!, `exports.${name}`)
  else if (!right!.properties) addExport(links, '', right!, 'exports')

  for (const {key, value, argument} of (!name && right!.properties) || []) {
    const spread = requiredBy(argument)?.from
    if (spread) links.exportsAll.push(spread)
    if (key && isSyntax(value))
      addExport(links, wordOf(key), value, `exports.${wordOf(key)}`)
  }
}

function readProvide(links: Links, call: Statement): void {
  const callee = dottedNameOf(call.callee)
  if (callee === 'goog.module') links.format = 'goog.module'
  if (/^goog\.(?:provide|module|declareModuleId)$/.test(callee ?? ''))
    links.provides.push(wordOf(call.arguments?.[0]))
}

export function linksOf(text: string, program: Syntax): Links {
  const links: Links = {
    format: 'script',
    imports: [],
    exports: [],
    exportsAll: [],
    provides: []
  }

  for (const node of program.body as Statement[]) {
    const {type, expression, moduleReference: reference} = node
    if (/^(?:Import|Export)/.test(type)) links.format = 'esm'

    if (type === 'ImportDeclaration') readImport(links, node)
    else if (type.startsWith('Export')) readExport(links, node)
    else if (type === 'VariableDeclaration') readRequires(links, node)
    else if (type === 'TSExportAssignment') {
      links.format = 'commonjs'
      addExport(links, '', expression!, 'exports')
    } else if (reference) {
      const binding = reference.expression
        ? {name: '', from: wordOf(reference.expression)}
        : {name: sourceOf(text, reference)}
      links.imports.push([node.id!.name!, binding])
    } else if (expression?.type === 'AssignmentExpression') {
      if (links.format !== 'esm') readAssignment(links, expression)
    } else if (expression?.type === 'CallExpression') {
      readProvide(links, expression)
    }
  }

  return links
}

/** The names that `@import A, {B as C} from 'a'` or `@typedef {import('a').B} C` binds. */
export function importsOfTag(tag: TagSummary): Links['imports'] {
  // With other arguments than plain names, as in `A<B> & C<D>`, it is a type of its own.
  const type =
    /^\s*import\(['"]([^'"]*)['"]\)(?:\.([\w$.]+))?(?:<[\w$,\s]*>)?\s*$/.exec(
      tag.typeExpression ?? ''
    )
  if (type && tag.tag === 'typedef' && tag.name)
    return [[tag.name, {name: type[2] ?? '', from: type[1]!}]]
  const clause = /^([^]*?)\s*from\s*['"](.*?)['"]/.exec(tag.value ?? '')
  if (!clause || tag.tag !== 'import') return []
  const [, names = '', from = ''] = clause
  const brace = `${names}{`.indexOf('{')

  return Array.from(
    names.matchAll(/([\w$]+|\*)(?:\s+as\s+([\w$]+))?/g),
    ({1: name = '', 2: local = name, index}) => [
      local,
      {name: name === '*' ? '' : index < brace ? 'default' : name, from}
    ]
  )
}
