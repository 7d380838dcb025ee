import type {Preset} from 'unified'
import {
  labelForeignTags,
  nameInheritedDocs,
  qualifyLinks
} from '../../src/plugins/docs/for-api-extractor/index.js'
import {normalizeLinks} from '../../src/plugins/docs/normalize-links.js'
import {migrateClosure} from '../../src/plugins/migration/migrate-closure/index.js'
import {strictTsdoc} from '../../src/plugins/migration/strict-tsdoc/index.js'

/** What the docs preset does for API Extractor, after the steps that all targets share. */
export default {
  plugins: [
    // This comes first, since the migration would make `@private` `@internal`,
    // which takes a member out of the API.
    labelForeignTags,
    nameInheritedDocs,
    migrateClosure,
    qualifyLinks,
    normalizeLinks,
    strictTsdoc
  ],
  settings: {
    // Columns cannot stay lined up when their types go.
    normalizeTags: {spacing: 1},
    migrateClosure: {target: 'tsdoc'}
  }
} satisfies Preset
