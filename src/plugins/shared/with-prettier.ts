import type {VFile} from 'vfile'
import {warnOnce} from '../../pipeline/kit.js'

let isInstalled: Promise<boolean> | undefined

/** Does work that needs Prettier. That is a peer, which not every package manager installs. */
export async function withPrettier(
  file: VFile,
  what: string,
  work: () => Promise<void>
): Promise<void> {
  isInstalled ??= import('prettier/standalone').then(
    () => true,
    () => false
  )
  if (await isInstalled) return work()
  warnOnce(
    file,
    `Left ${what} as they are: cannot find Prettier 3. Install the package \`prettier\``,
    {source: 'recomment', ruleId: 'no-prettier'}
  )
}
