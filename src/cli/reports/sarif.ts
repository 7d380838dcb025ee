// SARIF 2.1.0, which code scanning services read.
import {createRequire} from 'node:module'
import type {RuleDefinition} from '../../pipeline/rules.js'
import {pathInCheckout} from './github.js'
import type {Located} from './kinds.js'

const levels = {error: 'error', warning: 'warning', info: 'note'}

/** In SARIF, braces are a placeholder, and square brackets a link. */
const toMessage = (text: string): {text: string} => ({
  text: text.replace(/[{}]/g, '$&$&').replace(/[[\]]|\\(?=\\*[[\]])/g, '\\$&')
})

const idOf = ({ruleId, source}: Located): string => ruleId ?? source ?? 'other'

function toLocation({file, line, column, endLine, endColumn}: Located): object {
  const uri = pathInCheckout(file).split('/').map(encodeURIComponent).join('/')
  const region = line
    ? {startLine: line, startColumn: column, endLine, endColumn}
    : undefined
  return {physicalLocation: {artifactLocation: {uri}, region}}
}

export function toSarif(
  messages: Located[],
  definitions: ReadonlyMap<string, RuleDefinition>,
  hasFailed: boolean
): object {
  const {version} = createRequire(import.meta.url)(
    'recomment/package.json'
  ) as {version: string}
  const ids = [...new Set(messages.map(idOf))]
  const rules = ids.map((id) => {
    const description = definitions.get(id)?.description
    return {
      id,
      shortDescription: description ? toMessage(description) : undefined
    }
  })

  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {driver: {name: 'recomment', version, rules}},
        invocations: [{executionSuccessful: !hasFailed}],
        columnKind: 'utf16CodeUnits',
        results: messages.map((message) => ({
          ruleId: idOf(message),
          ruleIndex: ids.indexOf(idOf(message)),
          level: levels[message.severity],
          message: toMessage(message.message),
          locations: [toLocation(message)]
        }))
      }
    ]
  }
}
