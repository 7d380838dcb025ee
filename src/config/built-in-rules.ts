import {rulesOf} from '../pipeline/rules.js'
import * as builtIn from '../plugins/index.js'

/** A config or a directive may name these in any run, since one project both formats and lints. */
export const builtInRules = rulesOf(Object.values(builtIn))
