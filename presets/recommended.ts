import type {Preset} from 'unified'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/plugins/printing.js'
import {formatCode} from '../src/plugins/formatting/format-code/index.js'
import {normalizeEmphasis} from '../src/plugins/formatting/normalize-emphasis.js'
import {normalizeTags} from '../src/plugins/formatting/normalize-tags/index.js'
import {tidyGutter} from '../src/plugins/formatting/tidy-gutter.js'
import {wrap} from '../src/plugins/formatting/wrap.js'

/** Safe on any codebase: it sorts nothing, adds no text and respells no type. */
const recommended: Preset = {
  plugins: [
    recommentParse,
    normalizeTags,
    normalizeEmphasis,
    formatCode,
    tidyGutter,
    wrap,
    recommentStringify
  ],
  settings: {formatCode: {keepLayout: true}, wrap: {style: 'overflow'}}
}

export default recommended
