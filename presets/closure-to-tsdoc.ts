import type {Preset} from 'unified'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/plugins/printing.js'
import {migrateClosure} from '../src/plugins/migration/migrate-closure/index.js'
import {normalizeLinks} from '../src/plugins/docs/normalize-links.js'
import {normalizeTags} from '../src/plugins/formatting/normalize-tags/index.js'
import {releaseTags} from '../src/plugins/migration/release-tags/index.js'
import {sortTags} from '../src/plugins/formatting/sort-tags/index.js'
import {spaceTags} from '../src/plugins/formatting/space-tags.js'
import {strictTsdoc} from '../src/plugins/migration/strict-tsdoc/index.js'
import {tidyGutter} from '../src/plugins/formatting/tidy-gutter.js'
import {wrap} from '../src/plugins/formatting/wrap.js'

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
