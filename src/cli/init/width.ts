import path from 'node:path'
import type {Flags} from '../flags.js'
import {configOf, displayPath, type Job} from '../task.js'
import {share, type Convention} from './conventions.js'
import type {ProseLine, Survey} from './survey.js'

const customaryWidths = [80, 90, 100, 110, 120, 140, 160, 180, 200]
/** Lines that end this close to a width show that it is filled. */
const margin = 20

/** The narrowest customary width that the authors keep to, slips aside. */
function measure(comments: ProseLine[][]): {width: number; fitting: number} {
  const lines = comments.flat()
  const wrapped = lines.filter(({isWrapped}) => isWrapped)
  const linesOver = (width: number, among = lines): number =>
    among.filter((line) => line.width > width).length
  const commentsOver = (width: number): number =>
    comments.filter((comment) => linesOver(width, comment) > 0).length
  const wrappedNear = (width: number): number =>
    linesOver(width - margin, wrapped) - linesOver(width, wrapped)

  const isKept = (width: number): boolean =>
    // Lines pile up before the width, and few pass it.
    linesOver(width) <= Math.max(1, linesOver(width - margin) / 10) ||
    // Paragraphs are wrapped to it, though a `@param` may run over.
    wrappedNear(width) >= 2 * linesOver(width) ||
    // Nobody wraps, but hardly a comment gets that far.
    commentsOver(width) <= comments.length / 100

  // Short lines may be chance, so a narrow width takes more evidence.
  const isNarrow = linesOver(72) === 0 && linesOver(64) >= 20
  const width = isNarrow
    ? 72
    : (customaryWidths.find(isKept) ?? customaryWidths.at(-1)!)
  return {width, fitting: comments.length - commentsOver(width)}
}

/** The fewest globs that match some files, and none of the others. */
function globsOf(files: string[], others: string[]): string[] {
  const foldersOf = (file: string): string[] =>
    file === '.' ? [] : [...foldersOf(path.posix.dirname(file)), file]
  const taken = new Set(others.map(displayPath).flatMap(foldersOf))

  const globs = files.map(displayPath).map((file) => {
    const top = foldersOf(file).find((folder) => !taken.has(folder))!
    const literal = top.replace(/[*?()[\]{}!]/g, '\\$&')
    return top === file ? `./${literal}` : `${literal}/**`
  })
  return [...new Set(globs)]
}

/** A width in the config would overrule a formatter's, so it is only for files with none. */
export async function chooseWidth(
  survey: Survey,
  jobs: Job[],
  flags: Flags,
  given: number
): Promise<Convention> {
  const name = 'Width'
  if (given)
    return {name, found: `${given}, as given`, settings: {printWidth: given}}
  const bound: string[] = []
  const free: string[] = []

  for (const {file} of jobs) {
    const {printWidth} = (await configOf(file, flags)).prettier
    const list = printWidth === undefined ? free : bound
    list.push(file)
  }

  const comments = free.flatMap((file) => survey.prose.get(file) ?? [])
  if (bound.length > 0 && comments.length === 0)
    return {name, found: 'as your formatter config or .editorconfig has it'}

  const {width, fitting} = measure(comments)
  const found = `${width} (${share(fitting, comments.length)} comments fit)`
  const settings = width !== 80 && {printWidth: width}
  if (bound.length === 0) return {name, found, settings}

  return {
    name,
    found: `${found}, where no formatter config has one`,
    overridden: new Set(free),
    override: settings && {
      files: '**',
      excludeFiles: globsOf(bound, free),
      settings
    }
  }
}
