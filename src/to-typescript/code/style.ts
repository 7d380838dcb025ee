// How a file is written, so that what is added to it looks the same.
import type {CodeTree} from './tree.js'

export interface Style {
  quote: string
  /** `;` or nothing. */
  semicolon: string
  /** One level of indentation. */
  indent: string
  /** What stands inside the braces of an import: a space or nothing. */
  padding: string
  lineEnding: string
}

const endsInSemicolon =
  /^(?:Import|Variable)Declaration$|^(?:Expression|Return)Statement$/

/** Whether a test holds for most items, or there are none. */
const mostly = <Item>(items: Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length * 2 >= items.length

export function styleOf(code: CodeTree): Style {
  const {nodes, text} = code
  const strings = nodes.filter(
    (node) =>
      node.type === 'Literal' &&
      typeof node.value === 'string' &&
      code.parentOf(node).type !== 'JSXAttribute'
  )
  const statements = nodes.filter(
    (node) =>
      endsInSemicolon.test(node.type) &&
      !code.parentOf(node).type.startsWith('For')
  )
  const braces = nodes
    .filter(({type}) => /^Object(?:Pattern|Expression)$|^ImportD/.test(type))
    .flatMap(
      (node) => /^[^{\n]*\{([^\r\n}])/.exec(code.sourceOf(node))?.[1] ?? []
    )
  const nested = nodes.find(
    ({start}) => code.opensLine(start) && code.indentAt(start)
  )

  return {
    quote: mostly(strings, ({start}) => text[start] === "'") ? "'" : '"',
    semicolon: mostly(statements, ({end}) => text[end - 1] === ';') ? ';' : '',
    indent: nested ? code.indentAt(nested.start) : '  ',
    padding: mostly(braces, (next) => next !== ' ') ? '' : ' ',
    lineEnding: /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  }
}
