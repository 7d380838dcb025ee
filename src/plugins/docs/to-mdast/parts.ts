// Comments inside a signature: on parameters, and on the members of inline types and unions.
import {
  outlineOf,
  type Declaration,
  type DocComment,
  type OutlinePart
} from '../../../pipeline/kit.js'
import {documentationOf, hides, saysSomething, tagsOf} from './documentation.js'
import type {Item, Part, Reader} from './model.js'
import {cleanDeclaration} from './signatures.js'

type Items = Map<Declaration | null | undefined, Item>

/** Where a comment belongs, and what it is about there. */
type Subject = [
  owner: Item,
  part: Pick<Part, 'of' | 'name' | 'type' | 'optional'>
]

const holds = (part: OutlinePart | undefined, offset: number): boolean =>
  part !== undefined && part.start <= offset && offset < part.end

/** What is called `a.b` in `f(a: {b: 1})`, and `b` in `f(): {b: 1}`. */
function findMember(
  own: Declaration,
  items: Items,
  makers: Declaration[],
  {root, clean}: Reader
): Subject | undefined {
  const offset = own.position.start.offset!
  const type = outlineOf(root, own).type?.text
  const names: string[] = []
  // `constructor(public a)` declares a member of the class, and a parameter too.
  const maker =
    own.kind === 'property' && !own.local && own.parent?.kind === 'class'
      ? makers.find(
          ({position}) =>
            position.start.offset! < offset && offset < position.end.offset!
        )
      : undefined
  const made =
    maker?.parameters?.some(({name}) => name === own.name) && items.get(maker)
  // A private field's comment is not for the page.
  if (made && made.documentation && !own.modifiers.includes('private'))
    return [
      made,
      {of: 'parameter', name: own.name!, type: undefined, optional: false}
    ]

  for (let at = own; at.local && at.parent; at = at.parent) {
    if (!/^(?:parameter|property|method|[gs]etter)$/.test(at.kind)) break
    if (at.name) names.unshift(at.name)
    const owner = items.get(at.parent)
    if (!owner) continue
    const {parameters, returnType} = outlineOf(root, at.parent)
    const parameter = parameters.find((one) => holds(one, offset))
    if (!parameter && !holds(returnType, offset)) continue

    return [
      owner,
      {
        of: parameter ? 'parameter' : 'result',
        name: names.join('.') || clean(parameter?.text ?? '_'),
        type: type && clean(type),
        optional: own.modifiers.includes('optional')
      }
    ]
  }

  return undefined
}

/** The member of a union that follows a comment, with only its `|` between. */
function findVariant(
  end: number,
  variants: Map<number, Subject>,
  {root}: Reader
): Subject | undefined {
  const gap = /[\s|(]*/y
  gap.lastIndex = end
  const {length} = gap.exec(root.source.text)![0]

  for (let at = end; at <= end + length; at++)
    if (variants.has(at)) return variants.get(at)
  return undefined
}

function variantsOf(items: Items, {root, clean}: Reader): Map<number, Subject> {
  return new Map(
    [...items.values()].flatMap((item) =>
      outlineOf(root, item.declaration!).variants.map(
        ({start, text, path}): [number, Subject] => [
          start,
          [
            item,
            {
              of: 'union',
              name: (path && `${path}: `) + clean(text),
              type: undefined,
              optional: false
            }
          ]
        ]
      )
    )
  )
}

/** Gives each comment inside a signature to the item that has the signature. */
export function addParts(
  items: Items,
  comments: DocComment[],
  reader: Reader
): void {
  const {table, clean} = reader
  const makers = reader.root.declarations.filter(
    ({kind}) => kind === 'constructor'
  )
  const hidden = new Set<Declaration>()
  const isInHidden = (one: Declaration | undefined): boolean =>
    one !== undefined && (hidden.has(one) || isInHidden(one.parent))
  let variants: Map<number, Subject> | undefined

  for (const comment of comments) {
    const {documents, position} = comment
    const isHidden = tagsOf(comment).some((tag) => hides(table, tag))
    if (isHidden && documents?.local) hidden.add(documents)
    if (!position || isHidden || isInHidden(documents?.parent)) continue
    if (!saysSomething(comment, table)) continue
    const subject = documents
      ? findMember(documents, items, makers, reader)
      : findVariant(
          position.end.offset!,
          (variants ??= variantsOf(items, reader)),
          reader
        )
    if (!subject) continue
    const [owner, part] = subject

    owner.isTerse = false
    owner.documentation ??= {
      description: [],
      tags: [],
      declaration: {
        ...cleanDeclaration(owner.declaration!, clean),
        signature: owner.signature
      }
    }
    owner.documentation.parts ??= []
    owner.documentation.parts.push({
      ...part,
      ...documentationOf(comment, table)
    })
  }
}
