import {UsageError} from '../config/errors.js'
import {rethrow} from './without-stack.js'

const refuse = (): never =>
  rethrow(
    new UsageError(
      "List `recomment/prettier` in Prettier's `plugins`, not `recomment`."
    )
  )

/**
 * Not for use. Prettier finds these if `recomment` is listed as its plugin, and
 * would otherwise do nothing in silence.
 *
 * @internal
 */
export const parsers: Record<string, () => never> = {
  babel: refuse,
  typescript: refuse,
  oxc: refuse,
  'oxc-ts': refuse,
  flow: refuse,
  hermes: refuse
}
