// The names of the workspaces beside a project, to which its comments may link without an import.
import fs from 'node:fs'
import {withModules} from '../../config/modules.js'
import {isWithin} from '../../config/paths.js'
import type {ModuleLayout} from '../../pipeline/project/layout.js'
import type {FileSummary} from '../../pipeline/project/types.js'
import {declaredNamesIn} from '../../pipeline/project/unlisted-names.js'
import {findFiles} from '../files/find-files.js'

type IsIgnored = Parameters<typeof findFiles>[1]

const exportLine = /^export\b.*/gm

function exportedNamesIn(file: string): string[] {
  try {
    const lines = fs.readFileSync(file, 'utf8').match(exportLine) ?? []
    return declaredNamesIn(lines.join('\n'))
  } catch {
    // A file of another project must not stop this one's run.
    return []
  }
}

const hasLinks = ({symbols}: FileSummary): boolean =>
  symbols.some(({comment}) => comment?.includes('{@link'))

/** Gives a function that adds `outsideNames` to the layout of a project. It reads each workspace once. */
export function createSiblingReader(isIgnored: IsIgnored) {
  const byFolder = new Map<string, string[]>()

  return async function (
    project: string,
    summaries: FileSummary[],
    layout: ModuleLayout
  ): Promise<ModuleLayout> {
    const siblings = (layout.packages ?? []).filter(
      ({folder, isWorkspace}) =>
        isWorkspace && folder !== project && !isWithin(project, folder)
    )
    if (siblings.length === 0 || !summaries.some(hasLinks)) return layout

    for (const {folder} of siblings) {
      if (byFolder.has(folder)) continue
      const {files} = await withModules(() => findFiles([folder], isIgnored))
      byFolder.set(folder, files.flatMap(exportedNamesIn))
    }

    const names = siblings.flatMap(({folder}) => byFolder.get(folder)!)
    return {...layout, outsideNames: [...new Set(names)].sort()}
  }
}
