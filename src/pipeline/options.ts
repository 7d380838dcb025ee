import {closest, distance} from 'fastest-levenshtein'

/** A mistake in options or settings. Its message is meant for the user. */
export class OptionError extends Error {
  override name = 'OptionError'
}

/** What one option accepts. */
export interface Rule {
  expected: string
  accepts(value: unknown): boolean
}

/** The rule of an option that has no default. */
export interface RequiredRule extends Rule {
  required: true
}

export type Rules<Options> = {[Key in keyof Options]-?: Rule}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const show = (value: unknown): string =>
  typeof value === 'function' ? 'a function' : JSON.stringify(value)

const ofType = (type: string, expected: string): Rule => ({
  expected,
  accepts: (value) => typeof value === type
})

export const is = {
  boolean: ofType('boolean', 'true or false'),
  string: ofType('string', 'a string'),
  number: ofType('number', 'a number'),
  function: ofType('function', 'a function'),
  object: {expected: 'an object', accepts: isRecord} as Rule,
  list: {expected: 'a list', accepts: Array.isArray} as Rule,
  integer: (least: number): Rule => ({
    expected: `a whole number from ${least} up`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= least
  }),
  oneOf: (...values: unknown[]): Rule => ({
    expected: values.map(show).join(' or '),
    accepts: (value) => values.includes(value)
  }),
  either: (...rules: Rule[]): Rule => ({
    expected: rules.map((rule) => rule.expected).join(', or '),
    accepts: (value) => rules.some((rule) => rule.accepts(value))
  }),
  listOf: (item: Rule): Rule => ({
    expected: `a list, each item ${item.expected}`,
    accepts: (value) => Array.isArray(value) && value.every(item.accepts)
  }),
  recordOf: (item: Rule): Rule => ({
    expected: `an object, each value ${item.expected}`,
    accepts: (value) =>
      isRecord(value) && Object.values(value).every(item.accepts)
  }),
  required: (rule: Rule): RequiredRule => ({...rule, required: true})
}

/** What to say after an unknown name: the nearest known one, or all of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'There are none.'
  const nearest = closest(name, known)
  return distance(name, nearest) <= Math.max(2, name.length / 2)
    ? `Did you mean \`${nearest}\`?`
    : `Expected one of: ${known.join(', ')}.`
}

/** Checks options against their rules, and returns those that are set. */
export function checkOptions<Options extends object>(
  owner: string,
  rules: Rules<Options>,
  options: Options | null | undefined
): {[Key in keyof Options]?: NonNullable<Options[Key]>} {
  if (options === undefined || options === null) return {}

  if (!isRecord(options)) {
    throw new OptionError(
      `Cannot use ${show(options)} as the options of ${owner}. Expected an object.`
    )
  }

  const set: Record<string, unknown> = {}

  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) {
      throw new OptionError(
        `Unknown option \`${key}\` of ${owner}. ${suggest(key, Object.keys(rules))}`
      )
    }

    if (value === undefined || value === null) continue
    const rule = rules[key as keyof Options]

    if (!rule.accepts(value)) {
      throw new OptionError(
        `Cannot use ${show(value)} for \`${key}\` of ${owner}. Expected ${rule.expected}.`
      )
    }

    set[key] = value
  }

  return set as {[Key in keyof Options]?: NonNullable<Options[Key]>}
}

/** Throws if an option whose rule is `is.required` is not set. */
export function checkRequired(
  owner: string,
  rules: Record<string, Rule>,
  options: object
): void {
  for (const [key, rule] of Object.entries(rules)) {
    if ('required' in rule && !Object.hasOwn(options, key)) {
      throw new OptionError(
        `Missing option \`${key}\` of ${owner}. Expected ${rule.expected}.`
      )
    }
  }
}
