import {findTags, type BlockTag} from '../../../../pipeline/kit.js'
import {kindOf} from '../context.js'
import type {JsdocMigration} from './context.js'
import {baseNameOf} from './heritage.js'
import {isNeverNull} from './never-null.js'
import {respell} from './respell.js'
import type {Resolved} from './scope.js'
import {typeNotes} from './translate-type.js'

const faultMessages = {
  unknown: 'Found no declaration of the type',
  ambiguous: 'Several modules export a type',
  unreachable: 'No ES or CommonJS module exports the type',
  value: 'TypeScript 7 sees a value, and no type, in'
}

/** TypeScript reads `@param a.b` and `@property` only after a plain `Object`. */
function hasParts({comment}: JsdocMigration, {tag, name}: BlockTag): boolean {
  if (tag === 'typedef') return findTags(comment, 'property').length > 0
  return findTags(comment, 'param', 'property').some(
    (other) =>
      other.name?.startsWith(`${name}.`) || other.name?.startsWith(`${name}[].`)
  )
}

/** Rewrites the type of a tag, and returns what the name that it starts with means. */
export function translateTag(
  migration: JsdocMigration,
  tag: BlockTag
): Resolved | undefined {
  const {scope, allType, implyNull, subject} = migration
  const source = tag.typeExpression!
  const known = migration.tags.get(tag.tag)
  const notes = new Set<keyof typeof typeNotes>()
  const faults = new Map<string, Resolved>()
  const isWhole = !hasParts(migration, tag)
  const kind = kindOf(migration, tag)
  const isHeritage = kind === 'extends' || kind === 'implements'
  const base = baseNameOf(source)
  const result = respell(
    source,
    {
      allType,
      addsNull: implyNull && scope.dialect === 'closure' && isWhole,
      isNeverNull: () => isNeverNull(migration, tag),
      note: (ruleId) => notes.add(ruleId),
      resolve(name, use) {
        const isBase = isHeritage && name === base
        const resolved = scope.resolve(
          name,
          isBase && use === 'type' ? 'base' : use,
          {file: scope.file, within: subject}
        )
        if (isBase && resolved.isValue) {
          // These tags take only a plain name.
          faults.set(name, {name, fault: 'constructor'})
          return {...resolved, isValue: false}
        }

        // Another file may have it.
        if (
          !scope.isAlone ||
          /^(?:value|constructor)$/.test(resolved.fault ?? '')
        )
          faults.set(name, resolved)
        return resolved
      }
    },
    known?.group === 'parameter' &&
      known.name === true &&
      tag.name !== undefined
  )

  if (!result) {
    migration.doubt(
      tag,
      'unreadable-type',
      'Left a type that cannot be read as it is'
    )
    return undefined
  }

  if (scope.dialect === 'typescript' || !isWhole || !implyNull)
    notes.delete('implicit-null')

  for (const ruleId of notes) {
    const isRoutine = ruleId === 'implicit-null' || ruleId === 'all-type'
    migration[isRoutine ? 'note' : 'doubt'](tag, ruleId, typeNotes[ruleId])
  }

  for (const [name, {fault, because}] of faults) {
    // A constructor function has its warning where it is declared.
    if (!fault || fault === 'constructor' || scope.reported.has(name)) continue
    scope.reported.add(name)
    migration.doubt(
      tag,
      `${fault}-type`,
      `${faultMessages[fault]} \`${name}\``,
      because
    )
  }

  tag.typeExpression = result.typeExpression

  if (result.optional) {
    tag.optional = true
    // What parted the name from its text cannot stand in brackets.
    tag.name = tag.name!.replace(/(?<=[\w$])[,.:;]$/, '')
  }

  return faults.get(base)
}
