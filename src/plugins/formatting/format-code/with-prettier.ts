import type {VFile} from 'vfile'
import {warnOnce} from '../../../pipeline/kit.js'

let isInstalled: Promise<boolean> | undefined

/** Prettier is a peer, which not every package manager installs. */
export const hasPrettier = (): Promise<boolean> =>
  (isInstalled ??= import('prettier/standalone').then(
    () => true,
    () => false
  ))

export function warnOfNoPrettier(file: VFile, what: string): void {
  warnOnce(
    file,
    `Left ${what} as they are: cannot find Prettier 3. Install the package \`prettier\``,
    {source: 'recomment', ruleId: 'no-prettier'}
  )
}
