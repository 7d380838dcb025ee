import path from 'node:path'
import type {Root} from 'mdast'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {finishDocuments} from '../../plugins/docs/to-mdast/finish.js'
import {
  emptyDocument,
  undocumentedExports
} from '../../plugins/docs/to-mdast/messages.js'
import type {Flags} from '../flags.js'
import {joinApis} from './api.js'
import {fitBelow, type Host} from './inject.js'
import {joinBorrowed} from './reexports.js'
import type {Job, Result} from '../work/job.js'
import {processorOf} from '../work/setup.js'
import {writeOutput} from '../files/write-file.js'

export {inject, openHost} from './inject.js'
export {borrowedJobs} from './reexports.js'

/** Raise this, and document the change, if a field of the JSON changes its meaning. */
const version = 1

const toJson = (results: Result[]): string =>
  `${JSON.stringify({version, files: results.map(({path, record}) => ({path, ...record}))}, null, 2)}\n`

/** `a.ts` gives `a.md`, and `a.ts.md` if there is also an `a.js`. */
function pagesOf(jobs: Job[], extension: string): string[] {
  const stems = jobs.map(({target}) =>
    target!.slice(0, -path.extname(target!).length)
  )
  const counts = new Map<string, number>()
  for (const stem of stems) counts.set(stem, (counts.get(stem) ?? 0) + 1)
  return stems.map(
    (stem, index) =>
      (counts.get(stem) === 1 ? stem : jobs[index]!.target) + extension
  )
}

/** Adds what is to say of the whole run to the result that it fits best. */
export function reportGaps(done: Array<[Job, Result]>): void {
  const results = done.map(([, result]) => result)
  const isEmpty = ({document, record}: Result): boolean =>
    !(
      document?.children.length ||
      document?.data?.share?.api?.sections.length ||
      record?.entries.length ||
      record?.introduction
    )
  const undocumented = results.flatMap(
    ({document}) => document?.data?.share?.undocumented ?? []
  )

  if (results.every(isEmpty) && results.some(({comments}) => comments > 0))
    results
      .at(-1)!
      .findings.push({...emptyDocument, severity: 'warning', once: true})
  results
    .find(({document}) => document?.data?.share?.undocumented.length)
    ?.findings.push({
      ...undocumentedExports(undocumented),
      severity: 'info',
      once: true
    })
}

/**
 * Finishes `--to`, which needs all files at once for the links between them.
 *
 * @param host - The file that the document goes into, with `--inject`.
 * @returns What goes to standard output, or into the host.
 */
export async function writeDocuments(
  done: Array<[Job, Result]>,
  flags: Flags,
  host?: Host
): Promise<string> {
  const filled = joinBorrowed(joinApis(done, flags)).filter(
    ([, {document, record}]) =>
      document ? document.children.length > 0 : record
  )
  const [jobs, results] = [
    filled.map(([job]) => job),
    filled.map(([, result]) => result)
  ]
  const pages = flags['out-dir']
    ? pagesOf(jobs, flags.to === 'json' ? '.json' : '.md')
    : undefined

  if (flags.to === 'json' && !pages) return toJson(results)
  const documents = results.flatMap(({document}) => document ?? [])

  if (host) fitBelow(host, documents)

  finishDocuments(documents, {
    around: host,
    pageOf:
      pages &&
      ((to, from) =>
        path
          .relative(path.dirname(pages[from]!), pages[to]!)
          .split(path.sep)
          .map(encodeURIComponent)
          .join('/'))
  })

  const texts: string[] = []

  for (const [index, result] of results.entries()) {
    const text = result.document
      ? await toMarkdown(result.document, jobs[index]!, flags)
      : toJson([result])
    if (pages) writeOutput(pages[index]!, text)
    else texts.push(text)
  }

  return texts.join('\n')
}

async function toMarkdown(
  document: Root,
  {file}: Job,
  flags: Flags
): Promise<string> {
  const extensions =
    (await processorOf(file, flags)).data('toMarkdownExtensions') ?? []
  return unified()
    .use(remarkStringify, {bullet: '-', emphasis: '_'})
    .data('toMarkdownExtensions', extensions)
    .stringify(document)
}
