import {createRequire} from 'node:module'
import type * as V8 from 'node:v8'
import type * as Vm from 'node:vm'

/** Forces a full collection. Few runs need one, so nothing is loaded before. */
export function collectGarbage(): void {
  const require = createRequire(import.meta.url)
  ;(require('node:v8') as typeof V8).setFlagsFromString('--expose-gc')
  ;(require('node:vm') as typeof Vm).runInNewContext('gc()')
}
