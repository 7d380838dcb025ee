// The types that a comment holds and its code does not, which dropping would lose.
import {
  findTags,
  symbolNameOf,
  type BlockTag,
  type Declaration,
  type Parameter
} from '../../../pipeline/kit.js'
import {rootNameOf} from '../../shared/signatures.js'
import {kindOf, type Migration} from './context.js'
import {castAfter, outlineOf, valueAfter} from './outline.js'

const bare = (type: string): string => type.replace(/^\s*!|=?\s*$/g, '')

/** `any` is what a converter writes where it knows no type. */
const says = (annotation: string | undefined, type: string): boolean =>
  annotation !== undefined &&
  (!/^any(?:\[\])?$/.test(annotation) ||
    /^(?:\.{3})?(?:[*?]|any)$/.test(bare(type)))

const literals = new Map([
  ['string', /^(?:''|'[^']*'|"[^"]*")$/],
  ['number', /^-?\.?\d[\w.]*$/],
  ['boolean', /^(?:true|false)$/]
])

/** Whether the outline of a value has the type: as a literal, by `new`, or by a cast. */
function valueSays(value: string | undefined, type: string): boolean {
  if (value === undefined) return false
  return (
    Boolean(literals.get(bare(type))?.test(value)) ||
    value === `new ${bare(type)}()` ||
    /^new [\w$.]+<.*>\(\)$/.test(value) ||
    says(/ (?:as|satisfies) (?!const$)(.+)$/.exec(value)?.[1], type)
  )
}

/** The type of a variable or a field. The colon of `{a: 1}` is none. */
function annotationOf(declaration: Declaration): string | undefined {
  const {kind, parent, signature} = declaration
  if (!/^(?:variable|property|parameter)$/.test(kind)) return undefined
  const isMember = /^(?:class|interface|type)$/.test(parent?.kind ?? '')
  if (kind === 'property' && !isMember) return parent && annotationOf(parent)
  return /^[^=:]*: ?(.+?)(?: ?=(?!>).*)?$/.exec(outlineOf(signature))?.[1]
}

const resultOf = ({signature}: Declaration): string | undefined =>
  /\(\) ?: ?(.+)$/.exec(outlineOf(signature))?.[1]

/** A function takes its types from the annotation of its variable, or of its object. */
const hasTypedOwner = (declaration: Declaration): boolean =>
  annotationOf(
    declaration.kind === 'method' && declaration.parent?.kind === 'variable'
      ? declaration.parent
      : declaration
  ) !== undefined

/** The parameter of a tag, or of its owner for `a.b`. A destructured one is found by its place. */
export function parameterFor(
  {comment}: Migration,
  tag: BlockTag
): Parameter | undefined {
  const parameters = comment.documents?.parameters ?? []
  const names = [...new Set(findTags(comment, 'param').map(rootNameOf))]
  const atPlace = parameters[names.indexOf(rootNameOf(tag))]
  return (
    parameters.find(({name}) => name && name === rootNameOf(tag)) ??
    (names.includes(atPlace?.name) ? undefined : atPlace)
  )
}

function memberSays(
  {root}: Migration,
  name: string | undefined,
  type: string
): boolean {
  return root.declarations.some(
    (other) =>
      other.kind === 'property' &&
      name?.endsWith(other.name ?? '') &&
      symbolNameOf(other) === name &&
      says(annotationOf(other), type)
  )
}

function subjectSays(migration: Migration, type: string): boolean {
  const {root, comment} = migration
  const cast = castAfter(root, comment)

  if (cast) {
    return (
      valueSays(outlineOf(cast.inside), type) ||
      says(/^\s*(?:as|satisfies) +([\w$]+|\S)/.exec(cast.after)?.[1], type)
    )
  }

  const {documents} = comment
  if (!documents) return false
  const {parameters, name} = documents
  return (
    says(annotationOf(documents), type) ||
    valueSays(valueAfter(root, comment), type) ||
    (parameters !== undefined &&
      (parameters.length > 0
        ? parameters.every(({typeExpression}) => typeExpression)
        : says(resultOf(documents), type))) ||
    (Boolean(name?.startsWith('this.')) &&
      memberSays(migration, symbolNameOf(documents), type))
  )
}

/** Whether the clause of a class or an interface has a base, with type arguments if the tag has some. */
function heritageSays(
  {signature}: Declaration,
  keyword: string,
  type: string
): boolean {
  const [, name = '', opener] = /([\w$]+)\s*(?:$|\.?(<))/.exec(type) ?? []
  const clause = outlineOf(signature).split(` ${keyword} `).slice(1).join(' ')
  const found = clause.match(/[\w$]+<?/g) ?? []
  return found.some((word) => word === `${name}<` || (!opener && word === name))
}

/** In `@typedef {T} Name` and `@callback Name`, the code below may be something else. */
export const isAboutCode = ({comment}: Migration): boolean =>
  findTags(comment, 'typedef', 'callback').every(
    ({name}) => name === undefined || name === comment.documents?.name
  )

function codeSays(migration: Migration, tag: BlockTag, kind: string): boolean {
  const {documents} = migration.comment
  const type = tag.typeExpression ?? ''
  if (
    /^(?:type|satisfies|const|constant|private|protected|public|package|export|final|member|var)$/.test(
      kind
    )
  )
    return subjectSays(migration, type)
  if (!documents || !isAboutCode(migration)) return false

  switch (kind) {
    case 'param': {
      const own = parameterFor(migration, tag)
      return (
        says(own?.typeExpression, type) ||
        valueSays(own?.default, type) ||
        hasTypedOwner(documents)
      )
    }
    case 'returns':
    case 'yields':
      return (
        says(resultOf(documents), type) ||
        /^(?:void|undefined)$/.test(bare(type)) ||
        documents.kind === 'constructor' ||
        hasTypedOwner(documents)
      )
    case 'property':
      return memberSays(
        migration,
        `${symbolNameOf(documents)}#${tag.name}`,
        type
      )
    case 'this':
      return (
        /\(\s*this\s*:/.test(documents.signature) || hasTypedOwner(documents)
      )
    case 'template':
    case 'typeParam':
      return (tag.name ?? '')
        .split(/\s*,\s*/)
        .every((name) =>
          documents.typeParameters?.some(
            (own) => own.name === name && (own.constraint ?? !type)
          )
        )
    case 'extends':
    case 'augments':
      return heritageSays(documents, 'extends', type)
    case 'implements':
      return heritageSays(documents, 'implements', type)
    default:
      return false
  }
}

/** `@throws` keeps its type as text, and the others are to-dos whatever their type. */
const reportedElsewhere = /^(?:throws|typedef|callback|enum|define)$/

/** Makes a to-do of each type that the code lacks, and returns their tags. */
export function reportLostTypes(migration: Migration): Set<BlockTag> {
  const {comment, tags, doubt} = migration
  const lost = new Set<BlockTag>()

  for (const tag of findTags(comment)) {
    const kind = kindOf(migration, tag)
    const isTyped =
      tag.typeExpression !== undefined && tags.get(kind)?.type === true
    if (tag.unreadable || reportedElsewhere.test(kind)) continue
    if (!isTyped && kind !== 'template') continue
    if (codeSays(migration, tag, kind)) continue
    lost.add(tag)
    doubt(tag, 'lost-type', 'The code lacks this type', 'types-in-comments')
  }

  return lost
}
