import type {Preset} from 'unified'
import {optional} from '../src/pipeline/compose.js'
import {checkOptions, is, type Rules} from '../src/pipeline/options.js'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/plugins/printing.js'
import {checkParams} from '../src/plugins/docs/check-params.js'
import {checkClosers} from '../src/plugins/lint/check-closers.js'
import {checkCoverage} from '../src/plugins/lint/check-coverage.js'
import {checkFences} from '../src/plugins/lint/check-fences.js'
import {checkLinks} from '../src/plugins/lint/check-links/index.js'
import {checkMentions} from '../src/plugins/lint/check-mentions.js'
import {checkParamGaps} from '../src/plugins/lint/check-param-gaps.js'
import {checkParamOrder} from '../src/plugins/lint/check-param-order.js'
import {checkReturns} from '../src/plugins/lint/check-returns.js'
import {checkSampleNames} from '../src/plugins/lint/check-sample-names/index.js'
import {checkSamples} from '../src/plugins/lint/check-samples/index.js'
import {checkTags} from '../src/plugins/lint/check-tags.js'
import {checkTypeNames} from '../src/plugins/lint/check-type-names.js'
import {checkTypeParams} from '../src/plugins/lint/check-type-params.js'

export interface Options {
  /** Also report exports without a comment, and give a coverage figure. */
  coverage?: boolean
}

const rules: Rules<Options> = {coverage: is.boolean}

/** The keys that `createPreset` takes. */
export const optionNames = Object.keys(rules)

export function createPreset(given?: Readonly<Options> | null): Preset {
  const options = checkOptions('the lint preset', rules, given)

  return {
    plugins: [
      recommentParse,
      checkClosers,
      checkFences,
      checkLinks,
      checkMentions,
      checkParams,
      checkTypeParams,
      checkParamGaps,
      checkParamOrder,
      checkReturns,
      checkTags,
      checkTypeNames,
      checkSamples,
      checkSampleNames,
      optional(checkCoverage, options.coverage ?? false),
      recommentStringify
    ],
    settings: {onlyReports: true}
  }
}

/** Changes nothing, and reports what is no longer true. */
export default createPreset()
