// The checks of the lint preset, as ESLint rules. Each sees one file.
import type {Plugin, Processor} from 'unified'
import {VFile} from 'vfile'
import type {Root} from '../pipeline/tree.js'
import * as plugins from '../plugins/index.js'
import type {Context, Rule} from './eslint-types.js'
import {rethrow} from './without-stack.js'

/** By rule id: the plugin, what it reports, and the schema of its options. */
const checks = {
  'dead-link': [
    plugins.checkLinks,
    'links to a member that a declaration in the same file lacks',
    {known: {type: 'array', items: {type: 'string'}}}
  ],
  'unknown-param': [plugins.checkParams, 'a @param that names no parameter'],
  'unknown-type-param': [
    plugins.checkTypeParams,
    'a @typeParam that names no type parameter'
  ],
  'missing-param': [plugins.checkParamGaps, 'gaps in a list of parameters'],
  'misspelt-tag': [plugins.checkTags, 'misspelt tags'],
  'broken-sample': [plugins.checkSamples, 'samples that do not parse'],
  'unclosed-comment': [plugins.checkClosers, 'comments that swallow the next'],
  'undocumented-export': [
    plugins.checkCoverage,
    'exports without a doc comment',
    {members: {type: 'boolean'}}
  ]
} as const

export type CheckName = keyof typeof checks

/** Gives the processor that runs one plugin on a file, unless the file is ignored. */
export type CheckerOf = (
  file: string,
  plugin: Plugin,
  options: unknown
) => Processor | undefined

/** The checks change nothing, so they share the tree of a file. */
const trees = new WeakMap<object, Root>()

function check(processor: Processor, context: Context): void {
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

  for (const {reason, line = 1, column = 1, place} of file.messages) {
    const start = {line, column: column - 1}
    const end =
      place && 'end' in place
        ? {line: place.end.line, column: place.end.column - 1}
        : {line, column}
    report({loc: {start, end}, messageId: 'finding', data: {reason}})
  }
}

export function createChecks(checkerOf: CheckerOf): Record<CheckName, Rule> {
  const rules = Object.entries(checks).map(
    ([name, [plugin, subject, properties]]): [string, Rule] => [
      name,
      {
        meta: {
          type: 'problem',
          docs: {description: `Report ${subject}`},
          messages: {finding: '{{reason}}'},
          schema: properties
            ? [{type: 'object', properties, additionalProperties: false}]
            : []
        },
        create: (given) => ({
          Program() {
            const context = given as Context
            let processor: Processor | undefined

            try {
              processor = checkerOf(
                context.filename,
                plugin as Plugin,
                context.options[0]
              )
            } catch (error) {
              rethrow(error)
            }

            if (processor) check(processor, context)
          }
        })
      }
    ]
  )

  return Object.fromEntries(rules) as Record<CheckName, Rule>
}
