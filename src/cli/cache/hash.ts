import {createRequire} from 'node:module'
import type * as Crypto from 'node:crypto'

let crypto: typeof Crypto | undefined

export function hashOf(content: string | Uint8Array): string {
  // Only the cache needs it, and it takes a while to load.
  crypto ??= createRequire(import.meta.url)('node:crypto') as typeof Crypto
  return crypto
    .createHash('sha256')
    .update(content)
    .digest('base64url')
    .slice(0, 27)
}
