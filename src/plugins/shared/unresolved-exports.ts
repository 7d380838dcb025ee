import type {VFile} from 'vfile'
import type {ProjectView, Root} from '../../pipeline/kit.js'
import {pathBetween} from '../../slash-paths.js'
import {pointAt} from './findings.js'

/**
 * Says which re-exports of an entry point the index cannot follow, since the
 * API lacks what they pass on. One from an installed package is only a note.
 */
export function reportUnresolvedExports(
  {index, path, isAlone, entryPoints}: ProjectView,
  {source: {text}}: Root,
  file: VFile
): void {
  if (isAlone) return

  for (const one of index.unresolvedExports(path)) {
    const {specifier, isPackage} = one
    const isOwn = one.file === path
    // With no entry points, each barrel above would repeat the note.
    if (isPackage && !isOwn && !entryPoints) continue
    const where = isOwn ? '' : ` in \`${pathBetween(path, one.file)}\``
    const cause = isPackage
      ? 'installed packages are not read'
      : 'no source of the project has that path'
    const offset = Math.max(
      ...["'", '"'].map((quote) => text.indexOf(quote + specifier + quote))
    )
    const place =
      isOwn && offset !== -1
        ? pointAt(text, {line: 1, column: 1, offset: 0}, offset)
        : undefined

    file[isPackage ? 'info' : 'message'](
      `Cannot follow \`${specifier}\`${where}, so its exports are left out of the API: ${cause}`,
      {place, source: 'recomment', ruleId: 'unresolved-import'}
    )
  }
}
