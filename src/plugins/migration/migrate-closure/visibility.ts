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

/**
 * The modifiers of a declaration. For `this.a = 1`, they are those of the
 * class's field `a`.
 */
function modifiersOf(root: Root, declaration: Declaration): string[] {
  if (!declaration.name?.startsWith('this.')) return declaration.modifiers
  const own = declaration.name.slice('this.'.length)
  const name = symbolNameOf(declaration)
  return root.declarations
    .filter((other) => other.name === own && symbolNameOf(other) === name)
    .flatMap(({modifiers}) => modifiers)
}

/**
 * Whether no other file can reach a declaration, since it is local or its
 * module does not export it. An assignment such as `a.b = 1` may be to a
 * global.
 */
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
    // The tag is about the whole file, but as `@internal` it would make
    // TypeScript strip only the first statement.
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
