import {createRequire} from 'node:module'
import path from 'node:path'
import type {Plugin as UnifiedPlugin, Processor} from 'unified'
import {VFile} from 'vfile'
import {checkLayer} from '../config/config-file.js'
import {formatterOptionsOf} from '../config/formatters/index.js'
import {merge} from '../config/merge.js'
import {plainPrettierConfigOf} from '../config/prettier-config.js'
import {createProcessor} from '../config/processor.js'
import {resolveConfig} from '../config/resolve.js'
import type {Layer} from '../config/types.js'
import {rulesOf} from '../pipeline/rules.js'
import * as builtIn from '../plugins/index.js'
import {hashOfConfigs} from './config-hash.js'
import {createChecks, usualChecks, type CheckerOf} from './eslint-checks.js'
import type {Context, Rule} from './eslint-types.js'
import {createProjects} from './project.js'
import {rethrow} from './without-stack.js'

/** The rules that a program can be sure of by their type. */
type CheckName =
  | 'dead-link'
  | 'unknown-param'
  | 'unknown-type-param'
  | 'missing-param'
  | 'misspelt-tag'
  | 'broken-sample'
  | 'unclosed-comment'
  | 'undocumented-export'

interface Plugin {
  meta: {name: string; readonly version: string}
  rules: Record<'format' | CheckName, Rule> & Record<string, Rule>
  configs: {
    recommended: {
      name: string
      plugins: {recomment: Pick<Plugin, 'meta' | 'rules'>}
      rules: {'recomment/format': 'error'}
    }
    lint: {
      name: string
      plugins: {recomment: Pick<Plugin, 'meta' | 'rules'>}
      rules: Record<string, 'warn'>
    }
  }
}

const projectOf = createProjects()

/** A rule cannot wait for Prettier, so what needs Prettier is left as it is. */
const synchronous: Layer = {settings: {normalizeTypes: {layout: false}}}

/** The processor of a file, unless the file is ignored. */
function processorOf(file: string, options: Layer): Processor | undefined {
  const {isIgnored, processors, warn} = projectOf(file)
  if (isIgnored(file)) return undefined
  warn(file)
  const config = resolveConfig(
    file,
    formatterOptionsOf(file, plainPrettierConfigOf(file)),
    merge(options, synchronous)
  )
  const key =
    config.key +
    JSON.stringify(options, (_, value: unknown) =>
      typeof value === 'function' ? String(value) : value
    )

  if (!processors.has(key)) {
    checkLayer(options)
    processors.set(key, createProcessor(config, [[builtIn.formatCode, false]]))
  }

  return processors.get(key)!
}

const nameOf = (plugin: unknown): string | undefined =>
  Object.entries(builtIn).find(([, one]) => one === plugin)?.[0]

/** A check takes the config's settings, and its entries for that check and for `leaveAlone`. */
const checkerOf: CheckerOf = (name, id, plugin, options) => {
  const file = path.resolve(name)
  const {isIgnored, processors} = projectOf(file)
  if (isIgnored(file)) return undefined
  const config = resolveConfig(file, {}, {})
  if (config.settings.rules?.[id] === 'off') return undefined
  const own = [plugin, builtIn.leaveAlone].flatMap((one) => [one, nameOf(one)])
  const key = JSON.stringify([config.key, id, options])

  if (!processors.has(key)) {
    const plugins = [...config.pluginsBefore, ...config.plugins].filter(
      (entry) => own.some((one) => one === [entry].flat()[0])
    )
    const only = {
      ...config,
      preset: {plugins: [plugin]},
      pluginsBefore: [],
      plugins,
      // ESLint has asked for this rule, though it may be off by default.
      settings: {
        ...config.settings,
        rules: Object.fromEntries(
          Object.keys(rulesOf(plugin)).map((own) => [
            own,
            own === id ? ('warn' as const) : ('off' as const)
          ])
        )
      }
    }
    processors.set(
      key,
      createProcessor(
        only,
        options ? [[plugin as UnifiedPlugin<unknown[]>, options]] : []
      )
    )
  }

  return processors.get(key)!
}

const format: Rule = {
  meta: {
    type: 'layout',
    fixable: 'code',
    docs: {description: 'Format doc comments with recomment'},
    messages: {
      change: 'This doc comment is not formatted.',
      insert: 'This declaration needs a doc comment.',
      remove: 'This doc comment says nothing.'
    },
    schema: [
      {
        type: 'object',
        properties: {
          preset: {},
          pluginsBefore: {type: 'array'},
          plugins: {type: 'array'},
          settings: {type: 'object'}
        },
        additionalProperties: false
      }
    ]
  },
  create(context) {
    const {filename, options, sourceCode, report} = context as Context

    function Program(): void {
      let processor: Processor | undefined

      try {
        processor = processorOf(
          path.resolve(filename),
          (options[0] ?? {}) as Layer
        )
      } catch (error) {
        rethrow(error)
      }

      if (!processor) return
      const estree = sourceCode.ast
      const file = new VFile({
        path: filename,
        value: sourceCode.text,
        data: {estree}
      })
      processor.processSync(file)

      for (const {start, end, text} of file.data.recomment!.edits) {
        report({
          loc: {
            start: sourceCode.getLocFromIndex(start),
            end: sourceCode.getLocFromIndex(end)
          },
          messageId:
            start === end ? 'insert' : text.trim() ? 'change' : 'remove',
          fix: () => ({range: [start, end], text})
        })
      }
    }

    return {Program}
  }
}

const meta = {
  name: 'recomment',
  /** ESLint's cache knows a plugin by this alone, so it covers the configs that the rule reads. */
  get version() {
    const {version} = createRequire(import.meta.url)(
      'recomment/package.json'
    ) as {version: string}
    return `${version}+${hashOfConfigs(process.cwd())}`
  }
}

const rules = {format, ...createChecks(checkerOf)} as Plugin['rules']
const base = {meta, rules}

const plugin: Plugin = Object.assign(base, {
  configs: {
    recommended: {
      name: 'recomment/recommended',
      plugins: {recomment: base},
      rules: {'recomment/format': 'error' as const}
    },
    lint: {
      name: 'recomment/lint',
      plugins: {recomment: base},
      rules: Object.fromEntries(
        usualChecks.map((name) => [`recomment/${name}`, 'warn' as const])
      )
    }
  }
})

export default plugin
