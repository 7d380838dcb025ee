import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {createHidden} from '../hidden.js'
import {OptionError} from '../options.js'
import {dialectOf} from '../settings.js'
import type {Root} from '../tree.js'
import {keyOf} from './paths.js'
import {createProjectIndex, type ProjectIndex} from './project-index.js'

declare module 'unified' {
  interface Settings {
    /** From `createProjectIndex`, for the plugins that look into other files. */
    project?: ProjectIndex | null
  }

  interface Data {
    /** A plugin has called `useProject`, so a host should hand over an index. */
    usesProject?: boolean
  }
}

declare module 'vfile' {
  interface DataMap {
    /** The index for this file, over the setting `project`. */
    project: ProjectIndex
  }
}

/** An index, and where the file that is being processed is in it. */
export interface ProjectView {
  index: ProjectIndex
  /** The path to ask the index with. */
  path: string
  /** The host gave no index, as under Prettier or ESLint, so `index` has only this file. */
  isAlone: boolean
  /** The setting `entryPoints`, unless it is empty or the file is alone. */
  entryPoints?: readonly string[] | undefined
}

function entryPointsIn(
  index: ProjectIndex,
  processor: Pick<Processor, 'data'>
): readonly string[] | undefined {
  const {entryPoints} = dialectOf(processor)

  // If an entry point were skipped, all that it exports would count as internal.
  for (const file of entryPoints ?? []) {
    const {error} = index.summaryOf(file) ?? {
      error: 'it is not among the sources'
    }
    if (error)
      throw new OptionError(`Cannot use the entry point \`${file}\`: ${error}.`)
  }

  return entryPoints?.length ? entryPoints : undefined
}

/** Whether the setting `entryPoints` names a file, if it names any. This needs no index. */
export function isEntryPoint(
  processor: Pick<Processor, 'data'>,
  {path, cwd}: VFile
): boolean | undefined {
  const {entryPoints} = dialectOf(processor)
  if (!entryPoints?.length) return undefined
  return entryPoints.some((entry) => keyOf(entry) === keyOf(path ?? '', cwd))
}

/** Not `instanceof`: a loader such as tsx can give a plugin its own copy of this package. */
const isIndex = (value: unknown): value is ProjectIndex =>
  typeof (value as ProjectIndex | undefined)?.summaryOf === 'function'

const viewOf = createHidden<ProjectView>()

/**
 * Asks for the project index. Call it when the plugin is attached, and call what
 * it returns for each file.
 */
export function useProject(
  processor: Pick<Processor, 'data'>
): (root: Root, file: VFile) => ProjectView {
  processor.data().usesProject = true

  return function (root, file) {
    const path = keyOf(file.path || 'source', file.cwd)
    const given: unknown =
      file.data.project ?? processor.data('settings')?.project

    if (given && !isIndex(given)) {
      throw new OptionError(
        'Cannot use this value for `project` of the settings. Expected the result of `createProjectIndex`.'
      )
    }

    if (isIndex(given) && given.summaryOf(path))
      return {
        index: given,
        path,
        isAlone: false,
        entryPoints: entryPointsIn(given, processor)
      }
    const view = viewOf.get(root) ?? {
      index: createProjectIndex([{path, value: root.source.text}]),
      path,
      isAlone: true
    }
    viewOf.set(root, view)
    return view
  }
}
