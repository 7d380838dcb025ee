import type {Preset} from 'unified'
import {fenceExamples} from '../../src/plugins/docs/fence-examples.js'
import {htmlToMarkdown} from '../../src/plugins/docs/html-to-markdown.js'
import {normalizeLinks} from '../../src/plugins/docs/normalize-links.js'

/** What the docs preset does for any generator, after the steps that all targets share. */
export default {
  plugins: [htmlToMarkdown, normalizeLinks, fenceExamples],
  settings: {normalizeLinks: {targets: 'auto'}}
} satisfies Preset
