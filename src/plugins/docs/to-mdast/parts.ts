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
  {root, clean}: Reader
): Subject | undefined {
  const offset = own.position.start.offset!
  const type = outlineOf(root, own).type?.text
  const names: string[] = []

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
        ({start, text}): [number, Subject] => [
          start,
          [
            item,
            {of: 'union', name: clean(text), type: undefined, optional: false}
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
  let variants: Map<number, Subject> | undefined

  for (const comment of comments) {
    const {documents, position} = comment
    if (!position || !saysSomething(comment, table)) continue
    if (tagsOf(comment).some((tag) => hides(table, tag))) continue
    const subject = documents
      ? findMember(documents, items, reader)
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
