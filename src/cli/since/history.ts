import {readFileSync} from 'node:fs'
import path from 'node:path'
import {UsageError} from '../../config/errors.js'
import {findUp} from '../../config/find-up.js'
import {relativePath} from '../../config/paths.js'
import {isMarkdown} from '../../pipeline/markdown/path.js'
import {isSource, realPathOf, statOf} from '../files/find-files.js'
import {displayPath, type Job} from '../work/job.js'
import {
  changesSince,
  commitOf,
  emptyTreeOf,
  forkPointOf,
  readOldFiles,
  submoduleCommitOf
} from './git.js'
import {createRenameFinder} from './renames.js'

const findRepository = findUp((folder, names) =>
  names.has('.git') ? folder : undefined
)

/** The commit, or the empty tree, that a ref stands for. */
function baseOfRef(root: string, ref: string): string {
  const commit = commitOf(root, ref)
  // What `main` gained after a branch left it is no change of the branch's.
  if (commit) return forkPointOf(root, commit) ?? commit
  // A hook also runs for the first commit.
  if (ref === 'HEAD') return emptyTreeOf(root)
  const hint = ref.includes('..')
    ? 'Give one ref, not a range.'
    : 'Expected a branch, a tag or a commit. A shallow clone may have to fetch it first.'
  throw new UsageError(
    `Cannot find the Git ref \`${ref}\` for \`--since\`. ${hint}`
  )
}

/** A ref belongs to the working folder's repository, and means nothing in one below it. */
function baseOf(root: string, ref: string, home: string | undefined): string {
  if (!home || root === home || !root.startsWith(path.join(home, path.sep)))
    return baseOfRef(root, ref)
  const parent = findRepository(path.dirname(root))!
  const name = relativePath(parent, root)
  const commit = submoduleCommitOf(parent, baseOf(parent, ref, home), name)
  if (!commit) return baseOfRef(root, 'HEAD')
  if (commitOf(root, commit)) return commit
  throw new UsageError(
    `The submodule \`${displayPath(root)}\` lacks the commit ${commit}, which it had at \`${ref}\`. Fetch it, or ignore the folder.`
  )
}

function contentOf({file, input}: Job): Uint8Array | undefined {
  try {
    return input ?? readFileSync(file)
  } catch {
    // The job reads it again, and words the error.
    return undefined
  }
}

/** @param jobs - By their names from the root of the repository. */
function addPrevious(
  root: string,
  base: string,
  jobs: Array<[string, Job]>
): void {
  const {edited, deleted, added} = changesSince(root, base)
  const names = new Set(jobs.map(([name]) => name))
  const olds = readOldFiles(
    root,
    new Map([...deleted, ...edited].filter(([name]) => names.has(name)))
  )
  const newJobs: Job[] = []

  for (const [name, job] of jobs) {
    if (olds.has(name)) job.previous = olds.get(name)
    else if (added.has(name) || (job.input && !statOf(job.file)))
      newJobs.push(job)
    // An editor's buffer may have changes that the saved file lacks.
    else job.previous = job.input ? readFileSync(job.file) : 'same'
  }

  const gone = [...deleted].filter(
    ([name]) => isSource(name) || isMarkdown(name)
  )
  if (newJobs.length === 0 || gone.length === 0) return
  const findRenamed = createRenameFinder([
    ...readOldFiles(root, new Map(gone)).values()
  ])

  for (const job of newJobs) {
    const content = contentOf(job)
    job.previous = content && findRenamed(content)
  }
}

/** Tells each job what its file was at a Git ref. */
export function addHistory(jobs: Job[], ref: string): void {
  const home = findRepository(realPathOf(process.cwd()))
  const byRepository = new Map<string, Array<[string, Job]>>()

  for (const job of jobs) {
    const file = realPathOf(job.file)
    const root = findRepository(path.dirname(file))

    if (!root) {
      throw new UsageError(
        `Cannot use \`--since\`: \`${displayPath(job.file)}\` is not in a Git repository.`
      )
    }

    if (!byRepository.has(root)) byRepository.set(root, [])
    byRepository.get(root)!.push([relativePath(root, file).normalize(), job])
  }

  // A wrong ref is a mistake even when all files are ignored.
  if (home && jobs.length === 0) baseOfRef(home, ref)
  for (const [root, named] of byRepository)
    addPrevious(root, baseOf(root, ref, home), named)
}
