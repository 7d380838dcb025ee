import {spawnSync} from 'node:child_process'
import {causeOf, UsageError} from '../../config/errors.js'

/** A hook gets these, and they hold only for the folder that it starts in. */
const locations = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX)$/

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !locations.test(name))
  ),
  GIT_OPTIONAL_LOCKS: '0'
}

/** The output of Git, or nothing if it says no, as it does with code 1. */
function git(root: string, args: string[], input = ''): Buffer | undefined {
  const {error, status, stdout, stderr} = spawnSync('git', args, {
    cwd: root,
    env,
    maxBuffer: Infinity,
    ...(input && {input})
  })

  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT')
    throw new UsageError('`--since` needs Git, and `git` is not on the PATH.')
  if (status === 0) return stdout
  if (status === 1) return undefined
  const cause = String(stderr ?? '').trim() || causeOf(error ?? 'it was ended')
  throw new UsageError(`\`git ${args[0]}\` failed in \`${root}\`: ${cause}`)
}

function required(root: string, args: string[], input?: string): Buffer {
  const output = git(root, args, input)
  if (output) return output
  throw new UsageError(`\`git ${args[0]}\` failed in \`${root}\`.`)
}

const idIn = (output: Buffer | undefined): string | undefined =>
  /^[\da-f]+(?=\n$)/.exec(String(output))?.[0]

const fieldsOf = (output: Buffer): string[] =>
  String(output).split('\0').slice(0, -1)

const objectOf = (root: string, name: string): string | undefined =>
  idIn(git(root, ['rev-parse', '--verify', '-q', '--end-of-options', name]))

/** In two steps, since a ref such as `:/text` would swallow the suffix. */
export function commitOf(root: string, ref: string): string | undefined {
  const id = objectOf(root, ref)
  return id && objectOf(root, `${id}^{commit}`)
}

export const emptyTreeOf = (root: string): string =>
  idIn(required(root, ['hash-object', '-t', 'tree', '--stdin']))!

/** Where the work tree's history left a commit's. A shallow clone may not know. */
export function forkPointOf(root: string, commit: string): string | undefined {
  // During a merge, the work tree has the history of both sides.
  const heads = ['HEAD', 'MERGE_HEAD'].flatMap(
    (name) => objectOf(root, name) ?? []
  )
  return heads.length > 0
    ? idIn(git(root, ['merge-base', commit, ...heads]))
    : undefined
}

/** The commit that a tree records for a submodule. */
export function submoduleCommitOf(
  root: string,
  tree: string,
  name: string
): string | undefined {
  const args = ['--literal-pathspecs', 'ls-tree', tree, '--', name]
  return /^160000 commit (\w+)/.exec(String(required(root, args)))?.[1]
}

/** How a work tree differs from a commit. Names are from its root. */
export interface Changes {
  /** The old blob of each file that was edited. */
  edited: Map<string, string>
  /** The old blob of each file that is gone. */
  deleted: Map<string, string>
  /** Tracked or not. */
  added: Set<string>
}

/** Git is asked only for names and blobs, which no setting for diffs changes. */
export function changesSince(root: string, base: string): Changes {
  const options =
    '--raw -z --no-abbrev --no-renames --no-color --no-ext-diff --no-textconv --ignore-submodules'
  const fields = fieldsOf(
    required(root, ['diff', ...options.split(' '), base, '--'])
  )
  const untracked = fieldsOf(
    required(root, ['ls-files', '-z', '--others', '--exclude-standard'])
  )
  const changes: Changes = {
    edited: new Map(),
    deleted: new Map(),
    added: new Set(untracked.map((name) => name.normalize()))
  }

  for (let index = 0; index < fields.length; index += 2) {
    // `:100644 100644 OLD NEW M`, and then the name.
    const [oldMode, , blob, , status] = fields[index]!.split(' ')
    const name = fields[index + 1]!.normalize()
    if (!oldMode!.startsWith(':100')) changes.added.add(name)
    else changes[status === 'D' ? 'deleted' : 'edited'].set(name, blob!)
  }

  return changes
}

/** The content of blobs as Git stores them, by their id, from one call. */
function readBlobs(root: string, ids: string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>()
  if (ids.length === 0) return blobs
  const output = required(root, ['cat-file', '--batch'], `${ids.join('\n')}\n`)
  let at = 0

  for (const id of ids) {
    // `ID blob SIZE` on a line, the content, and a line feed.
    const start = output.indexOf('\n', at) + 1
    const size = output.toString('latin1', at, start).split(' ')[2]
    if (!size)
      throw new UsageError(`Git lacks the object ${id} in \`${root}\`.`)
    blobs.set(id, output.subarray(start, start + Number(size)))
    at = start + Number(size) + 1
  }

  return blobs
}

/** The attributes with which a checkout changes more than line endings. */
const conversions = ['filter', 'ident', 'working-tree-encoding']

function convertedAmong(root: string, names: string[]): Set<string> {
  const converted = new Set<string>()
  if (names.length === 0) return converted
  const args = ['check-attr', '-z', '--stdin', ...conversions]
  const fields = fieldsOf(required(root, args, `${names.join('\0')}\0`))

  // A name, an attribute and its value.
  for (let index = 0; index < fields.length; index += 3) {
    if (!/^un(?:specified|set)$/.test(fields[index + 2]!))
      converted.add(fields[index]!)
  }

  return converted
}

/**
 * What files would hold if their old blobs were checked out. The blob itself
 * may be encrypted, a pointer of Git LFS, or in another encoding.
 *
 * @param ids - The blob of each name.
 */
export function readOldFiles(
  root: string,
  ids: Map<string, string>
): Map<string, Buffer> {
  const converted = convertedAmong(root, [...ids.keys()])
  const stored = readBlobs(
    root,
    [...ids].flatMap(([name, id]) => (converted.has(name) ? [] : id))
  )

  // One call each, since `--batch --filters` gives the size from before the filter.
  return new Map(
    [...ids].map(([name, id]) => [
      name,
      converted.has(name)
        ? required(root, ['cat-file', '--filters', `--path=${name}`, id])
        : stored.get(id)!
    ])
  )
}
