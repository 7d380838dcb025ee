import type * as ChildProcess from 'node:child_process'
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {homedir} from 'node:os'
import path from 'node:path'

/** What Git ignores by in a repository, besides its `.gitignore` files. */
export interface GitSettings {
  /**
   * The files with further patterns, such as `.git/info/exclude`. A later one
   * wins.
   */
  excludeFiles: string[]
  ignoreCase: boolean
}

/** Git takes a file that it cannot read for an empty one. */
export function readAsGit(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}

/** In a submodule or a linked worktree, `.git` is a file that points elsewhere. */
function commonFolderOf(root: string): string {
  const pointer = /^gitdir: (.+)/.exec(readAsGit(path.join(root, '.git')))
  const own = path.resolve(root, pointer?.[1] ?? '.git')
  return path.resolve(own, readAsGit(path.join(own, 'commondir')).trim())
}

/** Git is asked, since its config has several files and conditional includes. Without Git, none is set. */
function coreConfigOf(root: string): Map<string, string | undefined> {
  const {spawnSync} = createRequire(import.meta.url)(
    'node:child_process'
  ) as typeof ChildProcess
  const keys = String.raw`^core\.(excludesfile|ignorecase)$`
  const {stdout} = spawnSync(
    'git',
    ['-C', root, 'config', '-z', '--get-regexp', keys],
    // In a Git hook, `GIT_DIR` names the outer repository, and would hide the
    // config of a nested one.
    {encoding: 'utf8', env: {...process.env, GIT_DIR: undefined}}
  )
  return new Map(
    (stdout ?? '').split('\0').map((entry) => {
      const [key, value = 'true'] = entry.split('\n')
      return [key!, value]
    })
  )
}

/**
 * Whether it is worth asking Git. Starting it takes as long as formatting a
 * file, and most configs set neither `excludesFile` nor `ignoreCase`.
 */
const maySetKeys = (configs: string[]): boolean =>
  Object.keys(process.env).some((name) => name.startsWith('GIT_CONFIG')) ||
  configs.some((file) =>
    /excludesfile|ignorecase|worktreeconfig|\[include/i.test(readAsGit(file))
  )

function readSettings(root: string): GitSettings {
  const home = process.env.HOME ?? homedir()
  const personal = path.join(
    process.env.XDG_CONFIG_HOME || path.join(home, '.config'),
    'git'
  )
  const common = commonFolderOf(root)
  const config = maySetKeys([
    '/etc/gitconfig',
    path.join(personal, 'config'),
    path.join(home, '.gitconfig'),
    path.join(common, 'config')
  ])
    ? coreConfigOf(root)
    : undefined
  const excludesFile =
    config?.get('core.excludesfile')?.replace(/^~(?=\/)/, () => home) ??
    path.join(personal, 'ignore')

  return {
    excludeFiles: [
      path.resolve(root, excludesFile),
      path.join(common, 'info/exclude')
    ],
    ignoreCase: /^(?:true|yes|on|1)$/i.test(
      config?.get('core.ignorecase') ?? ''
    )
  }
}

const known = new Map<string, GitSettings>()

export function gitSettingsOf(root: string): GitSettings {
  if (!known.has(root)) known.set(root, readSettings(root))
  return known.get(root)!
}
