import type {Preset} from 'unified'
import {checkOptions, is, type Rules} from '../src/pipeline/options.js'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/plugins/printing.js'
import {checkParams} from '../src/plugins/docs/check-params.js'
import {normalizeTags} from '../src/plugins/formatting/normalize-tags/index.js'
import {stripDocs} from '../src/plugins/docs/strip-docs.js'
import {targetNames, type TargetName} from '../src/preset-names.js'
import any from './docs/any.js'
import apiExtractor from './docs/api-extractor.js'
import jsdoc from './docs/jsdoc.js'
import typedoc from './docs/typedoc.js'

export interface Options {
  /** The generator that reads the result. */
  target?: TargetName
  removePrivateRemarks?: boolean
  /** Remove the documentation of `@internal` items. */
  removeInternal?: boolean
}

const rules: Rules<Options> = {
  target: is.oneOf(...targetNames),
  removePrivateRemarks: is.boolean,
  removeInternal: is.boolean
}

const targets: Record<TargetName, Preset> = {
  typedoc,
  'api-extractor': apiExtractor,
  jsdoc
}

/** The keys that `createPreset` takes. */
export const optionNames = Object.keys(rules)

export function createPreset(given?: Readonly<Options> | null): Preset {
  const options = checkOptions('the docs preset', rules, given)
  const target = options.target ? targets[options.target] : any

  return {
    plugins: [
      recommentParse,
      normalizeTags,
      checkParams,
      stripDocs,
      ...(target.plugins ?? []),
      recommentStringify
    ],
    settings: {
      stripDocs: {
        privateRemarks: options.removePrivateRemarks,
        internal: options.removeInternal
      },
      ...target.settings
    }
  }
}

/** A step before TypeDoc, API Extractor or JSDoc. With no target, it keeps all types. */
export default createPreset()
