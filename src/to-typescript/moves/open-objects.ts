// In JavaScript, `const a = {}` has each property that is later assigned to it.
import {findTags, type DocComment} from '../../pipeline/kit.js'
import {indented} from '../code/edits.js'
import {functionAmong, keyOf} from '../code/hosts.js'
import {declarationOf} from '../code/scopes.js'
import type {Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'
import {typeOfValues} from './inferred-types.js'
import {functionTypeOf} from './signature.js'

export class OpenObjects {
  /** For each such variable, the assignments to each of its properties. */
  #objects = new Map<Node, Map<string, Node[]>>()
  #variables = new Map<Node, Node>()
  #given = new Map<Node, string | undefined>()

  constructor(private readonly conversion: Conversion) {
    const {code} = conversion

    for (const node of code.nodes) {
      const {type, operator, left} = node
      if (type !== 'AssignmentExpression' || operator !== '=') continue
      const name =
        left!.object?.type === 'Identifier' && !left!.computed && keyOf(left!)
      const variable = name && declarationOf(code, left!.object!)
      if (!variable || variable.init?.properties?.length !== 0) continue
      const properties =
        this.#objects.get(variable) ?? new Map<string, Node[]>()
      properties.set(name, [...(properties.get(name) ?? []), node])
      this.#objects.set(variable, properties)
      this.#variables.set(node, variable)
    }
  }

  /** Notes the type that a comment gives to a property. The tags of a function stay for that. */
  add(comment: DocComment, hosts: Node[]): void {
    const {conversion} = this
    const variable = this.#variables.get(hosts[1]!)
    if (!variable || this.#isTyped(variable)) return
    const tags = findTags(comment, 'param', 'returns', 'this')
    const isSignature =
      functionAmong(hosts) && tags[0] && !findTags(comment, 'template')[0]
    const [tag] = findTags(comment, 'type')
    const type = conversion.types.of(tag)
    if (type) conversion.take(comment, tag!)
    this.#given.set(
      hosts[1]!,
      type ??
        (isSignature ? functionTypeOf(conversion, tags, 'void') : undefined)
    )
  }

  #isTyped(variable: Node): boolean {
    const {givenTypes} = this.conversion
    return givenTypes.has(variable) || givenTypes.has(variable.init!)
  }

  write(): void {
    const {conversion} = this
    const {edits, style} = conversion

    for (const [variable, properties] of this.#objects) {
      if (this.#isTyped(variable)) continue

      const fields = [...properties].map(([name, assignments]) => {
        const type =
          assignments.map((one) => this.#given.get(one)).find(Boolean) ??
          typeOfValues(
            conversion,
            assignments.map(({right}) => right!)
          )
        if (type) return `${name}?: ${type}`
        conversion.toDo(
          variable,
          'untyped-field',
          `Give \`${variable.id!.name}.${name}\` a type`
        )
        return `${name}?`
      })
      const lines = fields.map((field) => `\n${field}${style.semicolon}`)
      const type = fields[1]
        ? `{${indented(lines.join(''), style.indent)}\n}`
        : `{${style.padding}${fields[0]}${style.padding}}`
      edits.annotate(variable.id!.end, `: ${type}`)
    }
  }
}
