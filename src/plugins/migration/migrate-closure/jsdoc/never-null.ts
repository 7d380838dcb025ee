import {findTags, type BlockTag} from '../../../../pipeline/kit.js'
import {kindOf, type Migration} from '../context.js'
import {castAfter, outlineOf, valueAfter} from '../outline.js'

/** Closure adds no `null` to the types of these. */
const neverNull = new Set([
  'extends',
  'implements',
  'this',
  'throws',
  'template'
])

/** The outlines of code that makes an object. */
const makesObject =
  /^(?:\{\}|\[\]|new [\w$.]+ ?(?:\(\))?|Object\.(?:create|freeze|seal)\(\)|\/[^/]+\/[a-z]*|(?:async )?(?:(?:function|class)\b[^{]*\{\}|(?:\(\)|[\w$]+) ?=>.*))$/

/** Whether a tag's type, as a whole, is that of something that cannot be null. */
export function isNeverNull(migration: Migration, tag: BlockTag): boolean {
  const {root, comment, tags} = migration
  const kind = kindOf(migration, tag)
  if (neverNull.has(kind)) return true
  if (!/^(?:type|modifier|release)$/.test(tags.get(kind)?.group ?? ''))
    return false
  if (kind === 'enum') return false
  const cast = castAfter(root, comment)
  if (cast) return makesObject.test(outlineOf(cast.inside))
  const isConstant =
    comment.documents?.modifiers.includes('const') ||
    findTags(comment, 'const', 'constant', 'final', 'readonly').length > 0
  return (
    Boolean(isConstant) && makesObject.test(valueAfter(root, comment) ?? '')
  )
}
