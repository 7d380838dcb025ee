// The checks of the lint preset, as ESLint rules. Each sees one file.
import type {Plugin, Processor} from 'unified'
import {VFile} from 'vfile'
import {rulesOf} from '../pipeline/rules.js'
import type {Root} from '../pipeline/tree.js'
import * as plugins from '../plugins/index.js'
import type {Context, Rule} from './eslint-types.js'
import {rethrow} from './without-stack.js'

/** The schemas of the options that the plugins of some rules take. */
const optionsOf: Record<string, object> = {
  'dead-link': {known: {type: 'array', items: {type: 'string'}}},
  'undocumented-export': {members: {type: 'boolean'}}
}

/** Each rule of a built-in plugin. */
const checks = Object.values(plugins).flatMap((plugin) =>
  Object.entries(rulesOf(plugin)).map(([id, rule]) => ({
    id,
    plugin: plugin as Plugin,
    ...rule
  }))
)

/** The rules that the lint preset reports unasked. */
export const usualChecks = checks
  .filter(
    (check) => check.default !== 'off' && check.id !== 'undocumented-export'
  )
  .map(({id}) => id)

/** Gives the processor that runs the plugin of one rule on a file, unless the file is ignored. */
export type CheckerOf = (
  file: string,
  id: string,
  plugin: Plugin,
  options: unknown
) => Processor | undefined

/** The checks change nothing, so they share the tree of a file. */
const trees = new WeakMap<object, Root>()

function check(processor: Processor, id: string, context: Context): void {
  const {filename: path, sourceCode, report} = context
  const {text: value, ast: estree} = sourceCode
  const file = new VFile({path, value})

  if (!trees.has(sourceCode)) {
    const data = {estree}
    trees.set(
      sourceCode,
      processor.parse(new VFile({path, value, data})) as Root
    )
  }

  processor.runSync(trees.get(sourceCode)!, file)

  for (const {
    ruleId,
    reason,
    line = 1,
    column = 1,
    place,
    fix
  } of file.messages) {
    if (ruleId !== id) continue
    const start = {line, column: column - 1}
    const end =
      place && 'end' in place
        ? {line: place.end.line, column: place.end.column - 1}
        : {line, column}
    report({
      loc: {start, end},
      messageId: 'finding',
      data: {reason},
      ...(fix && {fix: () => ({range: [fix.start, fix.end], text: fix.text})})
    })
  }
}

export function createChecks(checkerOf: CheckerOf): Record<string, Rule> {
  const rules = checks.map(({id, plugin, description}): [string, Rule] => [
    id,
    {
      meta: {
        type: 'problem',
        fixable: 'code',
        docs: {description},
        messages: {finding: '{{reason}}'},
        schema: optionsOf[id]
          ? [
              {
                type: 'object',
                properties: optionsOf[id],
                additionalProperties: false
              }
            ]
          : []
      },
      create: (given) => ({
        Program() {
          const context = given as Context
          let processor: Processor | undefined

          try {
            processor = checkerOf(
              context.filename,
              id,
              plugin,
              context.options[0]
            )
          } catch (error) {
            rethrow(error)
          }

          if (processor) check(processor, id, context)
        }
      })
    }
  ])

  return Object.fromEntries(rules)
}
