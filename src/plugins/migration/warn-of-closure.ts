import type {Plugin} from 'unified'
import {isJavaScript, warnOnce, type Root} from '../../pipeline/kit.js'

const closureModule = /^goog\.(?:provide|module|declareModuleId)\(/m
/** Only Closure has these tags, or a type on them. */
const closureTag =
  /\* +@(?:(?:struct|dict|record|unrestricted|nocollapse|nosideeffects|externs|polymer)\b|(?:suppress|define|private|protected) \{|const \{[!?])/
/** `closure-to-jsdoc` leaves some of those tags, but none of this. */
const closureSyntax = /@\w+ \{[!?]|@return\b|@(?:define|private|protected) \{/

const isPlainlyClosure = (text: string): boolean =>
  closureModule.test(text) ||
  (closureTag.test(text) && closureSyntax.test(text))

/** For a preset that writes what Closure Compiler does not read. */
export const warnOfClosure: Plugin<[], Root> = () => (root, file) => {
  if (!isJavaScript(file.path) || !isPlainlyClosure(root.source.text)) return
  warnOnce(
    file,
    'This file is written for Closure Compiler, and this preset can break its build. While you use it, format with `recommended`',
    {source: 'recomment', ruleId: 'closure-build'}
  )
}
