// `@package` is what `@internal` means. The other two are modifiers in TypeScript.
import {
  symbolNameOf,
  type BlockTag,
  type Declaration,
  type Root
} from '../../../pipeline/kit.js'
import {hasTagWith} from '../../shared/tags.js'
import {dropTag, type Migration} from './context.js'

export const isVisibility = (kind: string): boolean =>
  kind === 'package' || kind === 'protected' || kind === 'private'

/** Those of `this.a = 1` stand where the class declares `a`. */
function modifiersOf(root: Root, declaration: Declaration): string[] {
  if (!declaration.name?.startsWith('this.')) return declaration.modifiers
  const own = declaration.name.slice('this.'.length)
  const name = symbolNameOf(declaration)
  return root.declarations
    .filter((other) => other.name === own && symbolNameOf(other) === name)
    .flatMap(({modifiers}) => modifiers)
}

/** A local, or what a module keeps to itself. An assignment may be to anything. */
function isOutOfReach(
  {declarations}: Root,
  {kind, local, parent, exported}: Declaration
): boolean {
  if (kind === 'assignment' || exported) return false
  if (parent) return local && kind === 'variable'
  return declarations.some((other) => other.exported)
}

function isSaidByCode({root, comment}: Migration, kind: string): boolean {
  const {documents} = comment
  if (!documents || kind === 'package') return false
  const modifiers = modifiersOf(root, documents)
  return (
    modifiers.includes(kind) ||
    modifiers.includes('private') ||
    (kind === 'private' && isOutOfReach(root, documents))
  )
}

export function makeInternal(migration: Migration, tag: BlockTag): void {
  migration[tag.tag === 'protected' ? 'doubt' : 'note'](
    tag,
    `${tag.tag}-to-internal`,
    `Made \`@${tag.tag}\` \`@internal\`, which \`stripInternal\` removes from declarations`
  )
  tag.tag = 'internal'
}

/** Drops the tag, unless `@internal` is to stand for it. Returns whether it did. */
export function dropVisibility(migration: Migration, tag: BlockTag): boolean {
  const {tags, comment, note, doubt} = migration

  if (hasTagWith(tags, comment, 'aboutFile')) {
    // As `@internal`, it would strip only the first statement.
    doubt(
      tag,
      'needs-code',
      `Dropped the \`@${tag.tag}\` of a whole file: keep its exports out of the entry points, or tag each \`@internal\``
    )
  } else if (isSaidByCode(migration, tag.tag)) {
    note(tag, 'dropped-tag', `Dropped \`@${tag.tag}\`, which the code says`)
  } else if (tag.tag === 'protected') {
    doubt(
      tag,
      'needs-code',
      'Dropped `@protected`: give the member the modifier `protected`'
    )
  } else {
    return false
  }

  dropTag(migration, tag)
  return true
}
