import {createHidden} from '../hidden.js'
import {lastAtMost} from '../text.js'
import type {Declaration, DeclarationKind} from '../tree.js'
import {describe, kindOf, assignedValueOf} from './describe.js'
import {endOf, languagesOf, startOf, type Estree} from './estree.js'
import {
  describeExportList,
  findExports,
  isCommonJsTarget,
  type Exports
} from './exports.js'
import type {Locator} from './locator.js'
import {childrenOf, outerStart, type Syntax} from './syntax.js'

export interface Declarations {
  /** Every documented declaration, and every other that is not in a function or an object literal. */
  all: Declaration[]
  /** What the doc comment that ends at this offset documents. */
  after(commentEnd: number): Declaration | undefined
}

/** The node that a declaration was read from. */
export const syntaxOf = createHidden<Syntax>()

/** What surrounds a node. */
interface Scope {
  parent: (() => Declaration) | undefined
  local: boolean
  ambient: boolean
  /** For the statements of a module or a namespace. */
  exports: Exports | undefined
  /** The `export` and `const` statements that the node is the subject of. */
  wrappers: Syntax[]
  isParameter: boolean
}

/** The state of the walk over one file. */
interface Search {
  text: string
  locate: Locator
  /** The `documentedOffsets` that no declaration has taken yet. */
  unclaimed: Map<number, number>
  /** The offset of every documented token, in order. */
  documented: number[]
  byComment: Map<number, Declaration>
  all: Declaration[]
  /** The previous function, if it had no body: an overload signature. */
  signature: Declaration | undefined
  /** The nodes that are still to be entered, the next one last. Generated code nests deeper than calls can. */
  stack: Array<{node: Syntax; scope: Scope}>
}

/** For the offset of each documented token, the end of its last doc comment. */
function documentedOffsets(text: string, estree: Estree): Map<number, number> {
  const offsets = new Map<number, number>()
  const space = /\s*/y
  let pending: number | undefined
  const {comments} = estree

  for (let index = 0; index < comments.length; index++) {
    const start = startOf(comments[index]!)
    const end = endOf(comments[index]!)
    if (text.startsWith('/**', start) && end - start > 4) pending = end
    if (pending === undefined) continue
    space.lastIndex = end
    space.test(text)
    const next = comments[index + 1]
    if (next && startOf(next) === space.lastIndex) continue
    offsets.set(space.lastIndex, pending)
    pending = undefined
  }

  return offsets
}

export function findDeclarations(
  text: string,
  estree: Estree,
  locate: Locator,
  path: string | undefined
): Declarations {
  const unclaimed = documentedOffsets(text, estree)
  const search: Search = {
    text,
    locate,
    unclaimed,
    documented: [...unclaimed.keys()],
    byComment: new Map(),
    all: [],
    signature: undefined,
    stack: []
  }
  const {all, byComment, stack} = search

  enter(search, estree.program(), {
    parent: undefined,
    local: false,
    ambient: languagesOf(path)[0] === 'dts',
    exports: undefined,
    wrappers: [],
    isParameter: false
  })
  for (let next; (next = stack.pop());) enter(search, next.node, next.scope)

  all.sort((a, b) => a.position.start.offset! - b.position.start.offset!)
  return {all, after: (commentEnd) => byComment.get(commentEnd)}
}

const noWrappers: Syntax[] = []

/** Declares a node, and puts its children on the stack, each in its scope. */
function enter(search: Search, node: Syntax, scope: Scope): void {
  const {stack} = search
  const {type, declaration, params} = node
  const subjects =
    node.declarations ??
    (declaration && (kindOf(declaration) || declaration.declarations)
      ? [declaration]
      : undefined)

  // Copying with `...scope` for each node would be most of the cost of the walk.
  const inner: Scope = {
    parent: scope.parent,
    local: scope.local || Boolean(params) || type === 'StaticBlock',
    ambient: scope.ambient,
    exports: undefined,
    wrappers: noWrappers,
    isParameter: false
  }

  if (subjects) {
    inner.exports = scope.exports
    inner.wrappers = [...scope.wrappers, node]
    for (const subject of subjects.toReversed())
      stack.push({node: subject, scope: inner})
    return
  }

  const kind = kindOf(node) ?? (scope.isParameter ? 'parameter' : undefined)

  // In `const a = () => {}`, the variable is the declaration, not the function.
  if (
    kind &&
    (!type.endsWith('Expression') ||
      scope.wrappers.length > 0 ||
      search.unclaimed.has(outerStart(node)))
  ) {
    inner.parent = declare(search, node, kind, scope)
    inner.ambient ||= Boolean(node.declare)
  }

  if (type === 'Program' || type === 'TSModuleBlock') {
    inner.exports = findExports(search.text, node.body as Syntax[])
  }

  const children = childrenOf(node)

  for (let child; (child = children.pop());) {
    const within =
      child.type === 'TSParameterProperty'
        ? memberScope({...inner, local: scope.local})
        : inner
    if (within.local && !holdsComment(search, child)) continue
    if (params?.includes(child))
      stack.push({node: child, scope: {...within, isParameter: true}})
    else if (!isLeaf(child)) stack.push({node: child, scope: within})
  }
}

/** Whether a node is a literal or a plain name such as `a.b.c`, which declares nothing. */
function isLeaf(node: Syntax): boolean {
  while (node.type === 'MemberExpression' && !node.computed) node = node.object!
  return (
    node.type === 'Literal' ||
    node.type === 'ThisExpression' ||
    (node.type === 'Identifier' &&
      !node.typeAnnotation &&
      !node.decorators?.length)
  )
}

function holdsComment({documented}: Search, node: Syntax): boolean {
  const index = lastAtMost(documented, endOf(node) - 1, Number)
  return index !== -1 && documented[index]! >= outerStart(node)
}

/** Records a declaration. It is built on first use, since most local ones are never asked for. */
function declare(
  search: Search,
  node: Syntax,
  kind: DeclarationKind,
  scope: Scope
): () => Declaration {
  const {unclaimed, byComment, all} = search
  let declaration: Declaration | undefined
  const get = (): Declaration =>
    (declaration ??= create(search, node, kind, scope))
  let isListed = !scope.local && node.type !== 'Property'

  for (let index = 0; index <= scope.wrappers.length; index++) {
    const anchor = outerStart(scope.wrappers[index] ?? node)
    const comment = unclaimed.get(anchor)
    if (comment === undefined) continue
    unclaimed.delete(anchor)
    byComment.set(comment, get())
    isListed = true
  }

  if (isListed) all.push(get())
  return get
}

function create(
  search: Search,
  node: Syntax,
  kind: DeclarationKind,
  scope: Scope
): Declaration {
  const {text, locate} = search
  const statement = scope.wrappers.at(-1)
  const isShared = (statement?.declarations?.length ?? 1) > 1
  const outer = isShared ? node : (scope.wrappers[0] ?? node)
  const position = {start: locate(outerStart(outer)), end: locate(endOf(outer))}
  const declaration = describe(text, node, kind, position)
  if (kind === 'export') Object.assign(declaration, describeExportList(node))
  declaration.local = scope.local
  syntaxOf.set(declaration, node)

  if (scope.wrappers[0]?.type === 'ExportDefaultDeclaration') {
    declaration.modifiers.push('default')
  }

  if (statement?.declarations) {
    declaration.modifiers.push(statement.kind!)
    declaration.signature = `${statement.kind} ${declaration.signature}`
  }

  if (statement && isShared) {
    declaration.sharedStatement = {
      start: locate(startOf(statement)),
      end: locate(endOf(statement))
    }
  }

  if (scope.parent) declaration.parent = scope.parent()
  declaration.exported = isExported(node, declaration, scope)

  noteOverload(search, node, declaration)
  return declaration
}

/** Marks the `function a() {}` that follows `function a(): void`. */
function noteOverload(
  search: Search,
  node: Syntax,
  declaration: Declaration
): void {
  const {name, parent, kind, parameters} = declaration
  if (!parameters || !/^(?:function|method|constructor)$/.test(kind)) return
  const {signature} = search
  const hasBody = Boolean(assignedValueOf(node).body)
  if (
    hasBody &&
    signature &&
    signature.name === name &&
    signature.parent === parent
  )
    declaration.implementation = true
  search.signature = hasBody ? undefined : declaration
}

function isExported(node: Syntax, facts: Declaration, scope: Scope): boolean {
  const {name = '', kind, parent, modifiers} = facts
  if (scope.local || modifiers.includes('private')) return false
  if (parent && !parent.exported) return false
  if (!scope.exports) return parent !== undefined
  if (kind === 'export' || scope.wrappers[0]?.type.startsWith('Export'))
    return true
  if (kind === 'assignment') return isCommonJsTarget(name)
  if (node.kind === 'global') return false
  return (
    scope.exports.names.has(name) || (scope.ambient && !scope.exports.explicit)
  )
}

/** A constructor's `public x` declares a member of the class. */
function memberScope(scope: Scope): Scope {
  const {parent} = scope
  return {...scope, parent: parent && (() => parent().parent ?? parent())}
}
