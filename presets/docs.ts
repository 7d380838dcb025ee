import type {Preset} from 'unified'
import {checkOptions, is, type Rules} from '../src/pipeline/options.js'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/plugins/printing.js'
import {checkParams} from '../src/plugins/docs/check-params.js'
import {fenceExamples} from '../src/plugins/docs/fence-examples.js'
import {htmlToMarkdown} from '../src/plugins/docs/html-to-markdown.js'
import {normalizeLinks} from '../src/plugins/docs/normalize-links.js'
import {normalizeTags} from '../src/plugins/formatting/normalize-tags/index.js'
import {stripDocs} from '../src/plugins/docs/strip-docs.js'

export interface Options {
  removePrivateRemarks?: boolean
  /** Remove the documentation of `@internal` items. */
  removeInternal?: boolean
}

const rules: Rules<Options> = {
  removePrivateRemarks: is.boolean,
  removeInternal: is.boolean
}

/** The keys that `createPreset` takes. */
export const optionNames = Object.keys(rules)

export function createPreset(given?: Readonly<Options> | null): Preset {
  const options = checkOptions('the docs preset', rules, given)

  return {
    plugins: [
      recommentParse,
      normalizeTags,
      checkParams,
      stripDocs,
      htmlToMarkdown,
      normalizeLinks,
      fenceExamples,
      recommentStringify
    ],
    settings: {
      stripDocs: {
        privateRemarks: options.removePrivateRemarks,
        internal: options.removeInternal
      },
      normalizeLinks: {targets: 'auto'}
    }
  }
}

/** A step before TypeDoc, API Extractor or JSDoc. It keeps all types. */
export default createPreset()
