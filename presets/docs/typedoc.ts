import type {Preset} from 'unified'
import {fenceExamples} from '../../src/plugins/docs/fence-examples.js'
import {htmlToMarkdown} from '../../src/plugins/docs/html-to-markdown.js'
import {normalizeLinks} from '../../src/plugins/docs/normalize-links.js'
import {prepareTypedoc} from '../../src/plugins/docs/prepare-typedoc/index.js'

/** What the docs preset does for TypeDoc, after the steps that all targets share. */
export default {
  plugins: [htmlToMarkdown, fenceExamples, prepareTypedoc, normalizeLinks],
  settings: {normalizeLinks: {targets: 'typedoc'}}
} satisfies Preset
