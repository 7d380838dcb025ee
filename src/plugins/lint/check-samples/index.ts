import type {Plugin} from 'unified'
import {
  checkedComments,
  defineRules,
  findSyntaxFault,
  settingsOf,
  type Root,
  type SyntaxFault
} from '../../../pipeline/kit.js'
import {warn} from '../../shared/findings.js'
import {samplesIn, type Sample} from '../../shared/samples.js'
import {faultOfBare} from './bare.js'
import {faultOf, isSlip, javaScript, languageOf, typeScript} from './faults.js'

const oneLine = ({message}: SyntaxFault): string => message.replace(/\s+/g, ' ')

function judge({code, label, mayBeCut}: Sample): SyntaxFault | undefined {
  if (label === undefined) {
    const fault = mayBeCut ? undefined : faultOfBare(code)
    return (
      fault && {
        ...fault,
        message: `This example does not parse: ${oneLine(fault)}`
      }
    )
  }

  const language = languageOf(label)
  const fault = language && faultOf(code, language)
  if (!fault) return undefined
  const isTyped = language === javaScript && !faultOf(code, typeScript)
  // A fragment with types, such as `(a: A) => void`, is how JavaScript's authors write a signature.
  if (isTyped ? findSyntaxFault(code, 'ts') : !isSlip(code, language))
    return undefined
  const cause = isTyped ? 'it is TypeScript, so label it `ts`' : oneLine(fault)
  return {
    ...fault,
    message: `This sample does not parse as ${language.name}: ${cause}`
  }
}

/** Warns of a sample of JavaScript, TypeScript or JSON that does not parse. */
export const checkSamples: Plugin<[], Root> = function () {
  return (root, file) => {
    const {tags} = settingsOf(this)

    for (const comment of checkedComments(root)) {
      for (const sample of samplesIn(root, comment, tags)) {
        const fault = judge(sample)
        if (!fault) continue
        const at = Math.min(fault.offset, sample.code.length)
        const {length} = /^(?:[\w$]+|.?)/.exec(sample.code.slice(at))![0]
        warn(file, 'broken-sample', sample.placeOf(at, length), fault.message)
      }
    }
  }
}

defineRules(checkSamples, {
  'broken-sample': {description: 'A sample that does not parse'}
})
