import type {Preset} from 'unified'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/pipeline/print/index.js'
import {migrateClosure} from '../src/plugins/migrate-closure/index.js'
import {normalizeLinks} from '../src/plugins/normalize-links.js'
import {normalizeTags} from '../src/plugins/normalize-tags.js'
import {releaseTags} from '../src/plugins/release-tags.js'
import {sortTags} from '../src/plugins/sort-tags.js'
import {spaceTags} from '../src/plugins/space-tags.js'
import {strictTsdoc} from '../src/plugins/strict-tsdoc/index.js'
import {tidyGutter} from '../src/plugins/tidy-gutter.js'
import {wrap} from '../src/plugins/wrap.js'

/** For Closure code whose types now live in TypeScript. */
const closureToTsdoc: Preset = {
  plugins: [
    recommentParse,
    normalizeTags,
    migrateClosure,
    normalizeLinks,
    strictTsdoc,
    releaseTags,
    spaceTags,
    sortTags,
    tidyGutter,
    wrap,
    recommentStringify
  ],
  settings: {
    // Columns cannot stay lined up when their types change.
    normalizeTags: {spacing: 1},
    migrateClosure: {target: 'tsdoc'},
    sortTags: {blankLine: true},
    releaseTags: {defaultTag: false},
    tidyGutter: {addStars: true},
    wrap: {style: 'overflow'}
  }
}

export default closureToTsdoc
