import {UsageError} from '../config/errors.js'
import {OptionError} from '../pipeline/options.js'

/** Prettier and ESLint print the stack of what a plugin throws, which hides a user's mistake. */
export function rethrow(error: unknown): never {
  if (error instanceof UsageError || error instanceof OptionError)
    error.stack = `recomment: ${error.message}`
  throw error
}

export const withoutStack = <Result>(
  action: () => Promise<Result>
): Promise<Result> => action().catch(rethrow)
