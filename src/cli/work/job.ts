// What goes to a thread for each file, and what comes back.
import type {Root as MarkdownRoot} from 'mdast'
import type {ModuleLayout} from '../../pipeline/project/layout.js'
import type {FileSummary} from '../../pipeline/project/types.js'
import type {Borrowing} from '../../plugins/docs/to-mdast/contents.js'
import type {Coverage} from '../../plugins/lint/check-coverage.js'
import {type Finding} from '../reports/findings.js'
import {type FileRecord} from '../documents/records.js'
import {relativePath} from '../../config/paths.js'

/** One file to process. Paths are absolute. */
export interface Job {
  file: string
  /** Where it goes under `--out-dir`. */
  target?: string | undefined
  /** Its content, if that is at hand or comes from standard input. */
  input?: Uint8Array
  /** Under `--since`, its content at the ref. A new file has none. */
  previous?: Uint8Array | 'same' | undefined
  /** The folder of the project whose index its plugins ask. */
  project?: string
  /** Under `--to`, its part in documenting re-exports. */
  borrowing?: Borrowing
  /** Its result goes into the cache. */
  isKept?: boolean
  /** It is only summarized, for an index. */
  summarizes?: boolean
}

/** What became of one file. Plain data, since it may come from a worker. */
export interface Result {
  /** Relative to the working folder, with forward slashes. */
  path: string
  comments: number
  changedComments: number
  findings: Finding[]
  /** The place of each change, for the reports that show it. */
  changes?: Finding[] | undefined
  /** How many findings `--fix` mended. */
  fixes?: number
  /** The tags that a tsdoc.json has to define. */
  tsdocTags?: Record<string, string> | undefined
  /** From `checkCoverage`. */
  coverage?: Coverage | undefined
  /** What goes to standard output. */
  output?: string | Uint8Array
  /** For `--to markdown`. */
  document?: MarkdownRoot
  /** For `--to json`. */
  record?: FileRecord | undefined
  summary?: FileSummary
  /** For the cache: the hash of what was read. */
  hash?: string
}

export const displayPath = (file: string): string => relativePath('', file)

export const emptyResult = (file: string): Result => ({
  path: displayPath(file),
  comments: 0,
  changedComments: 0,
  findings: []
})

/** What the index of each project is made from, by its folder. */
export type Projects = Map<
  string,
  {summaries: FileSummary[]; layout: ModuleLayout}
>
