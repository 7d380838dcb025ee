import type {Declaration} from '../tree.js'
import {isSyntax, sourceOf, type Syntax} from './syntax.js'

/** What a module's statements export, other than by an `export` keyword. */
export interface Exports {
  /** Local names that are exported somewhere else than where they stand. */
  names: Set<string>
  /** An export list or assignment, which ends implicit ambient exports. */
  explicit: boolean
}

/** The target of a CommonJS export, and no deeper property of one. */
export const isCommonJsTarget = (target: string): boolean =>
  /^(?:module\.)?exports(?:\.[\w$]+|\[[^\]]+\])?$/.test(target)

export function findExports(text: string, statements: Syntax[]): Exports {
  const exports: Exports = {names: new Set(), explicit: false}

  function add(value: unknown): void {
    if (!isSyntax(value)) return
    if (value.type === 'Identifier') exports.names.add(value.name!)
    else if (value.type === 'AssignmentExpression') add(value.right)
    else if (/^TS(?:As|Satisfies)Expression$/.test(value.type))
      add(value.expression)
  }

  for (const {
    type,
    declaration,
    specifiers,
    source,
    expression
  } of statements) {
    if (type === 'ExportNamedDeclaration' && !declaration) {
      exports.explicit = true
      if (!source) for (const {local} of specifiers ?? []) add(local)
    } else if (type === 'ExportAllDeclaration') {
      exports.explicit = true
    } else if (type === 'ExportDefaultDeclaration') {
      exports.explicit ||= declaration!.type === 'Identifier'
      add(declaration)
    } else if (type === 'TSExportAssignment') {
      exports.explicit = true
      add(expression)
    } else if (expression?.type === 'AssignmentExpression') {
      const target = sourceOf(text, expression.left!)
      if (!isCommonJsTarget(target)) continue
      add(expression.right)
      if (!target.endsWith('exports')) continue
      for (const {value} of expression.right!.properties ?? []) add(value)
    }
  }

  return exports
}

/** An identifier, or a string as in `export {a as 'b c'}`. */
const spelled = (node: Syntax): string => node.name ?? String(node.value)

/** The names and the module of `export {a as b} from 'c'`. Other nodes have neither. */
export function describeExportList({
  type,
  declaration,
  specifiers,
  exported,
  source
}: Syntax): Pick<Declaration, 'names' | 'from'> | undefined {
  const isList = type === 'ExportNamedDeclaration' && !declaration
  if (!isList && type !== 'ExportAllDeclaration') return undefined
  const pairs: Array<Pick<Syntax, 'exported' | 'local'>> = exported
    ? [{exported}]
    : (specifiers ?? [])

  return {
    names: pairs.map(({exported, local}) => ({
      name: spelled(exported!),
      original: local ? spelled(local) : '*'
    })),
    ...(source && {from: spelled(source)})
  }
}
