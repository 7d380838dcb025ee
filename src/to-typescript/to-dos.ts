// What needs other code, and so is left to a person.
import {findTags, type DocComment} from '../pipeline/kit.js'
import {classAmong, functionAmong, hostsAfter, keyOf} from './code/hosts.js'
import type {Node} from './code/tree.js'
import {rangeOf, type Conversion} from './conversion.js'

function nameAmong({code}: Conversion, hosts: Node[]): string {
  const named = hosts.find(({id, left, key}) => id ?? left ?? key)
  const name = named?.id ?? named?.left ?? named?.key
  return name ? `\`${code.sourceOf(name)}\`` : 'this statement'
}

export function reportTags(
  conversion: Conversion,
  comment: DocComment,
  hosts: Node[]
): void {
  const name = nameAmong(conversion, hosts)
  const isClass = classAmong(hosts) !== undefined

  for (const tag of findTags(
    comment,
    'constructor',
    'interface',
    'record',
    'abstract'
  )) {
    const place = hosts[0] ?? rangeOf(comment)

    if (tag.tag === 'abstract') {
      if (classAmong(hosts)?.type === 'ClassDeclaration') continue
      conversion.toDo(
        place,
        'needs-abstract',
        isClass
          ? `Declare ${name} with \`abstract class\``
          : `Make ${name} \`abstract\`, and remove its body`
      )
    } else if (tag.tag === 'interface' || tag.tag === 'record') {
      conversion.toDo(
        place,
        'needs-interface',
        `Write ${name} as an \`interface\``
      )
      if (tag.children.length === 0) tag.name = undefined
    } else if (
      !isClass &&
      functionAmong(hosts) &&
      hosts[0]!.kind !== 'constructor'
    ) {
      conversion.toDo(
        place,
        'needs-class',
        `Write the constructor function ${name} as a \`class\``,
        'constructor-function'
      )
    } else {
      continue
    }

    if (tag.name === undefined) conversion.take(comment, tag)
  }
}

/** What is about a whole file. In a `.ts` file, TypeScript follows only ES modules. */
export function reportCode(conversion: Conversion): void {
  const {code, root, view} = conversion
  const unread =
    root.source.comments.length === 0 &&
    code.comments.find((one) => /^\/\*\*[^]*@\w+ *\{/.test(code.sourceOf(one)))
  if (unread)
    conversion.toDo(
      unread,
      'lost-type',
      'Moved no types, since this file opts out of formatting'
    )

  const call = code.nodes.find(
    ({type, callee}) =>
      type === 'CallExpression' &&
      callee!.object?.name === 'goog' &&
      /^(?:provide|module)$/.test(keyOf(callee!) ?? '')
  )

  if (call) {
    const name = code.sourceOf(call.callee!)
    conversion.toDo(
      call,
      'needs-module',
      `Replace \`${name}\` with \`import\` and \`export\``,
      'goog-module'
    )
  } else if (view.index.summaryOf(view.path)?.format === 'commonjs') {
    const use = code.nodes.find(({name = ''}) =>
      /^(?:require|module|exports)$/.test(name)
    )
    conversion.toDo(
      use ?? code.program,
      'needs-module',
      'Replace `require` and `module.exports` with `import` and `export`'
    )
  }
}

/** These have no place in code, and stay as prose. */
const describingTags = /^(?:throws|yields|property|fires|event|suppress)$/

/** Lists the types that a comment still has, since TSDoc is about to drop them. */
export function reportUnmoved(
  conversion: Conversion,
  comment: DocComment
): void {
  const {code, table} = conversion
  if (comment.verbatim || !comment.position) return

  for (const tag of findTags(comment)) {
    const kind = conversion.kindOf(tag)
    const type =
      kind === 'import'
        ? tag.value
        : table.get(kind)?.type && tag.typeExpression
    if (!type || describingTags.test(kind)) continue
    const hosts = hostsAfter(code, rangeOf(comment).end)
    const name = nameAmong(conversion, hosts)
    const head = [`@${kind}`, kind === 'import' ? type : `{${type}}`, tag.name]
    conversion.toDo(
      hosts[0] ?? rangeOf(comment),
      'lost-type',
      `Found no place in the code of ${name} for \`${head.join(' ').replace(/\s+/g, ' ').trim()}\``
    )
  }
}
