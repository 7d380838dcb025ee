// Rules are the kinds of finding that a user can name, in a config or a directive.
import type {Processor} from 'unified'

export type Severity = 'off' | 'warn' | 'error'

export interface RuleDefinition {
  /** What it reports, such as `A link that leads nowhere`. */
  description: string
  /** Its severity where the config gives none. Default: `warn`. */
  default?: Severity | undefined
}

/** By rule id. */
export type RuleDefinitions = Record<string, RuleDefinition>

declare module 'unified' {
  interface Settings {
    /** The severities of rules, by id. A config has them under its own `rules`. */
    rules?: Record<string, Severity> | undefined
  }

  interface Data {
    /** Rules that may be named though their plugins are not in this processor. */
    otherRules?: RuleDefinitions
  }
}

/** Declares the rule ids that a plugin reports under, so that users can name them. */
export function defineRules(plugin: object, rules: RuleDefinitions): void {
  Object.assign(plugin, {rules: {...rulesOf(plugin), ...rules}})
}

/** The rules of a plugin, a plugin with its options, a list or a preset. */
export function rulesOf(pluggable: unknown): RuleDefinitions {
  if (typeof pluggable === 'function')
    return (pluggable as {rules?: RuleDefinitions}).rules ?? {}
  const list = Array.isArray(pluggable)
    ? pluggable
    : (pluggable as {plugins?: unknown} | null | undefined)?.plugins
  return Array.isArray(list) ? Object.assign({}, ...list.map(rulesOf)) : {}
}

type HasPlugins = Pick<Processor, 'data' | 'attachers'>

/** All the rules that a processor knows, whether they run or not. */
export const knownRules = (
  processor: HasPlugins
): Map<string, RuleDefinition> =>
  new Map(
    Object.entries({
      ...processor.data('otherRules'),
      ...rulesOf(processor.attachers)
    })
  )

/** The severity of each rule for which the settings or its definition give one. */
export function severitiesOf(processor: HasPlugins): Map<string, Severity> {
  const defaults = [...knownRules(processor)].flatMap(([id, rule]) =>
    rule.default ? [[id, rule.default] as const] : []
  )
  const given = Object.entries(processor.data('settings')?.rules ?? {})
  return new Map([...defaults, ...given])
}

/** Lets a plugin skip the work for a rule whose findings would be dropped. */
export const isRuleOn = (processor: HasPlugins, id: string): boolean =>
  severitiesOf(processor).get(id) !== 'off'
