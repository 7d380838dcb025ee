import type {Migration} from '../context.js'
import type {FileScope} from './scope.js'

/** One comment on its way to TypeScript's JSDoc. */
export interface JsdocMigration extends Migration {
  scope: FileScope
  /** What `*` becomes. */
  allType: 'any' | 'unknown'
  /** A class without `!` may be null, in a file that is still Closure. */
  implyNull: boolean
  /** The name in the index of what the comment documents. */
  subject: string | undefined
}
