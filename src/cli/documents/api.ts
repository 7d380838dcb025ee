// With `entryPoints`, a document follows what users import, and not the files behind it.
import path from 'node:path'
import type {Root} from 'mdast'
import {findPackage, packageKey} from '../../config/find-up.js'
import {keyOf} from '../../pipeline/project/paths.js'
import type {Share} from '../../plugins/docs/to-mdast/index.js'
import {renderApi} from '../../plugins/docs/to-mdast/render-api.js'
import type {Flags} from '../flags.js'
import type {Job, Result} from '../work/job.js'

type Done = [Job, Result]

const shareOf = ([, {document}]: Done): Share | undefined =>
  document?.data?.share

function packageNameOf(file: string): string | undefined {
  const folder = findPackage(path.dirname(file))

  try {
    const name = folder && packageKey(path.join(folder, 'package.json'), 'name')
    return typeof name === 'string' ? name : undefined
  } catch {
    // The reader of the layout has reported the damage.
    return undefined
  }
}

/** @param entryPoint - The one that the document is for, if each has a page. */
function join(files: Done[], flags: Flags, entryPoint?: string): Done {
  const entries = files.filter((one) =>
    entryPoint ? keyOf(one[0].file) === entryPoint : shareOf(one)!.api!.isEntry
  )
  const first = entries[0] ?? files[0]!
  const [{file, target}, result] = first
  const share = shareOf(first)!
  // The `@module` of one entry point is no title for several, nor is that of an inner file.
  const given =
    share.hasOwnTitle || entries.length === 1 ? share.title : undefined
  const children = renderApi({
    id: entryPoint ?? file,
    title: given ?? packageNameOf(file) ?? 'API',
    introduction: entries.flatMap(([, {document}]) => document!.children),
    sections: files
      .flatMap((one) => shareOf(one)!.api!.sections)
      .filter((section) => !entryPoint || section.entryPoint === entryPoint),
    reexports: entryPoint
      ? entries.flatMap((one) => shareOf(one)!.api!.reexports)
      : []
  })
  const document: Root = {...result.document!, children}
  const page =
    entryPoint && (entries.length === 0 || !target)
      ? path.resolve(flags['out-dir']!, path.basename(entryPoint))
      : target

  return [
    {file, target: page},
    {...result, document}
  ]
}

/** Joins the files of each project that has entry points: into one document, or under `--out-dir` one for each entry point. */
export function joinApis(done: Done[], flags: Flags): Done[] {
  const projects = new Map<string | undefined, Done[]>()

  for (const one of done.filter((one) => shareOf(one)?.api)) {
    const [{project}] = one
    if (!projects.has(project)) projects.set(project, [])
    projects.get(project)!.push(one)
  }

  const joined = [...projects.values()].flatMap((files) => {
    if (!flags['out-dir']) return [join(files, flags)]
    const entryPoints = files.flatMap((one) => {
      const {isEntry, sections} = shareOf(one)!.api!
      return [
        ...(isEntry ? [keyOf(one[0].file)] : []),
        ...sections.map(({entryPoint}) => entryPoint)
      ]
    })
    return [...new Set(entryPoints)].map((one) => join(files, flags, one))
  })

  return [...joined, ...done.filter((one) => !shareOf(one)?.api)]
}
