// In JavaScript, `this.a = 1` declares a field. In TypeScript the class has to.
import {findTags, type DocComment} from '../../pipeline/kit.js'
import {indented} from '../code/edits.js'
import {keyOf} from '../code/hosts.js'
import {isClass, membersOf, type Node} from '../code/tree.js'
import type {Conversion} from '../conversion.js'
import {takeModifiers, writeModifiers, type Modifiers} from './classes.js'
import {saysNothing, typeOfValues} from './inferred-types.js'
import {findUses, isInherited, type Use} from './field-uses.js'
import {functionTypeOf, strip} from './signature.js'
import {endOfKey} from './values.js'

interface Field {
  uses: Use[]
  /** Its member in the class, if it has one. */
  member?: Node | undefined
  type?: string | undefined
  modifiers?: Modifiers
  comment?: DocComment
}

export class Fields {
  #byClass = new Map<Node, Map<string, Field>>()
  #byStatement = new Map<Node, Field>()

  constructor(
    private readonly conversion: Conversion,
    /** The members that have a comment of their own. */
    private readonly documented: Set<Node>
  ) {
    for (const use of findUses(conversion.code)) {
      const {owner, name, isStatic} = use
      const fields = this.#byClass.get(owner) ?? new Map<string, Field>()
      const id = `${isStatic} ${name}`
      const field = fields.get(id) ?? {
        uses: [],
        member: membersOf(owner).find(
          (member) => keyOf(member) === name && member.static === isStatic
        )
      }
      field.uses.push(use)
      this.#byClass.set(owner, fields.set(id, field))
      this.#byStatement.set(use.statement, field)
    }
  }

  /** Takes the first comment that declares a field. */
  add(comment: DocComment, [statement, ...hosts]: Node[]): void {
    const {conversion} = this
    const field = this.#byStatement.get(statement!)
    if (!field) return
    const {member, uses} = field
    const [tag] = findTags(comment, 'type')
    const type = conversion.types.of(tag)

    if (field.comment || (member && this.documented.has(member))) {
      if (type && type === field.type) conversion.take(comment, tag!)
      return
    }

    if (member && member.type !== 'PropertyDefinition') return
    // Such a comment is about a function, whose tags have to stay with it.
    const isMoved =
      !member && !hosts.some((host) => host.params ?? isClass(host))
    if (type) conversion.take(comment, tag!)
    const isSet = uses.some(
      ({isInConstructor, value}) =>
        isInConstructor && value && !saysNothing(conversion, value)
    )
    field.type =
      type ?? (isMoved && !isSet ? this.#takeSignature(comment) : undefined)
    field.modifiers = takeModifiers(conversion, comment, {
      isField: true,
      isPrivateName: uses[0]!.name.startsWith('#'),
      canOverride: false
    })
    if (isMoved) field.comment = comment
  }

  /** Closure declares a method with no body as `A.prototype.b;`, with the tags of a function. */
  #takeSignature(comment: DocComment): string | undefined {
    const tags = findTags(comment, 'param', 'returns')
    const type = tags[0] && functionTypeOf(this.conversion, tags, 'void')
    if (type) strip(comment, tags)
    return type
  }

  /** The comments that go from an assignment to the declaration of its field. */
  get movedComments(): DocComment[] {
    return [...new Set(this.#byStatement.values())].flatMap(
      ({comment}) => comment ?? []
    )
  }

  /** @param textOf - A comment as it is to be written, with no indentation. */
  write(textOf: (comment: DocComment) => string): void {
    const {conversion} = this

    for (const [owner, fields] of this.#byClass) {
      const declarations: string[] = []

      for (const field of fields.values()) {
        const {member, type, comment, modifiers} = field

        if (member) {
          if (type)
            conversion.edits.annotate(endOfKey(conversion, member), `: ${type}`)
          writeModifiers(conversion, member, modifiers ?? {})
        } else if (modifiers ?? this.#isDeclaredHere(field)) {
          const doc = comment?.children[0] ? `${textOf(comment)}\n` : ''
          declarations.push(doc + this.#declarationOf(field))
        }
      }

      if (declarations.length > 0) this.#insert(owner, declarations)
    }
  }

  #isDeclaredHere({uses}: Field): boolean {
    return uses.some(({value}) => value) && !isInherited(this.conversion, uses)
  }

  #declarationOf({uses, type: given, modifiers = {}}: Field): string {
    const {conversion} = this
    const {name, isStatic, statement} = uses[0]!
    const values = uses.flatMap(({value}) => value ?? [])
    const initial = uses.flatMap(
      ({isInConstructor, value}) => (isInConstructor && value) || []
    )
    // TypeScript infers a field from what the constructor sets it to, and better than we could.
    const isInferred = initial.some((value) => !saysNothing(conversion, value))
    const evident = typeOfValues(conversion, isInferred ? initial : values)
    const isPlain =
      /^\w+$/.test(evident ?? '') ||
      initial.every((value) => conversion.givenTypes.has(value))
    const type = given ?? (isInferred && !isPlain ? undefined : evident)
    if (!type && !isInferred)
      conversion.toDo(
        statement,
        'untyped-field',
        `Give the field \`${name}\` a type`
      )
    const key = /^[\p{ID_Continue}$]+$/u.test(name)
      ? name
      : conversion.types.requote(JSON.stringify(name))

    return [
      'declare ',
      modifiers.visibility,
      isStatic && 'static ',
      modifiers.isReadonly && 'readonly ',
      key,
      type && `: ${type}`
    ]
      .filter(Boolean)
      .join('')
  }

  /** Before the first method, which is mostly the constructor. */
  #insert(owner: Node, declarations: string[]): void {
    const {code, edits, style} = this.conversion
    const members = membersOf(owner)
    const next =
      members.find(({type}) => type === 'MethodDefinition') ?? members[0]
    const at = next
      ? code.startWithComments(next)
      : (owner.body as Node).start + 1

    if (!next) {
      const body = owner.body as Node
      const lines = declarations
        .map((one) => `\n${one}${style.semicolon}`)
        .join('')
      const isBlank = code.skipWhitespace(at) === body.end - 1
      const text = indented(lines, style.indent) + (isBlank ? '\n' : '')
      const indent = code.indentAt(body.start)
      return edits.replace(
        {start: at, end: isBlank ? body.end - 1 : at},
        indented(text, indent) + (isBlank ? indent : '')
      )
    }

    if (!code.opensLine(at)) {
      const line = declarations.map((one) => `${one};`).join(' ')
      return edits.insert(at, `${line} `, -2)
    }

    const indent = code.indentAt(at)
    const text = declarations
      .map((one, index) => {
        const isApart =
          one.includes('\n') || declarations[index + 1]?.includes('\n')
        const isLast = index === declarations.length - 1
        return one + style.semicolon + (isApart || isLast ? '\n\n' : '\n')
      })
      .join('')
    edits.insert(code.lineStart(at), indent + indented(text, indent), -3)
  }
}
