import type {Preset} from 'unified'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/plugins/printing.js'
import {migrateClosure} from '../src/plugins/migration/migrate-closure/index.js'
import {normalizeTags} from '../src/plugins/formatting/normalize-tags/index.js'
import {normalizeTypes} from '../src/plugins/formatting/normalize-types/index.js'
import {tidyGutter} from '../src/plugins/formatting/tidy-gutter.js'
import {wrap} from '../src/plugins/formatting/wrap.js'

/** For Closure code that stays JavaScript, to be checked by TypeScript. */
const closureToJsdoc: Preset = {
  plugins: [
    recommentParse,
    normalizeTags,
    migrateClosure,
    normalizeTypes,
    tidyGutter,
    wrap,
    recommentStringify
  ],
  settings: {
    // Columns cannot stay lined up when their types change.
    normalizeTags: {spacing: 1},
    migrateClosure: {target: 'jsdoc'},
    normalizeTypes: {
      modernize: false,
      prettier: {bracketSpacing: false, singleQuote: true}
    },
    wrap: {style: 'overflow'}
  }
}

export default closureToJsdoc
