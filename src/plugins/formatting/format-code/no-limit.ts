import {displayWidth} from '../../../pipeline/kit.js'
import {changesOf} from './changes.js'
import type {Engine} from './draft.js'

/** As good as no limit, and the most that oxfmt takes. */
export const mostWidth = 320

/** Makes an engine that breaks no line for its length. */
export const withNoLimit =
  (engine: Engine): Engine =>
  async (code, context, options) => {
    const wide = await engine(
      code,
      {...context, printWidth: mostWidth},
      options
    )
    const joinsLines =
      wide &&
      changesOf(code, wide.text).hunks.some(
        (hunk) =>
          hunk.linesBefore > 1 &&
          hunk.widthAfter > Math.max(hunk.widthBefore, context.printWidth)
      )
    if (!joinsLines) return wide

    // The author broke long statements, so the usual width is tried.
    const fits = code
      .split('\n')
      .every((line) => displayWidth(line, 2) <= context.printWidth)
    return fits
      ? engine(code, context, options)
      : {text: code, isMisread: () => false}
  }
