import type {PluggableList, Preset, Settings} from 'unified'
import {optional} from '../src/pipeline/compose.js'
import {checkOptions} from '../src/pipeline/options.js'
import {recommentParse} from '../src/pipeline/parse/index.js'
import {recommentStringify} from '../src/plugins/printing.js'
import {alignTags} from '../src/plugins/formatting/align-tags.js'
import {capitalize} from '../src/plugins/rivals/capitalize.js'
import {closeSentences} from '../src/plugins/rivals/close-sentences.js'
import {commentLines} from '../src/plugins/formatting/comment-lines.js'
import {describeDefaults} from '../src/plugins/rivals/describe-defaults.js'
import {formatCode} from '../src/plugins/formatting/format-code/index.js'
import {indentBodies} from '../src/plugins/rivals/indent-bodies.js'
import {leaveAlone} from '../src/plugins/formatting/leave-alone.js'
import {normalizeDescription} from '../src/plugins/rivals/normalize-description.js'
import {normalizeEmphasis} from '../src/plugins/formatting/normalize-emphasis.js'
import {normalizeImports} from '../src/plugins/rivals/normalize-imports.js'
import {normalizeMarkdown} from '../src/plugins/rivals/normalize-markdown.js'
import {normalizeTags} from '../src/plugins/formatting/normalize-tags/index.js'
import {normalizeTypes} from '../src/plugins/formatting/normalize-types/index.js'
import {removeEmpty} from '../src/plugins/rivals/remove-empty.js'
import {sortTags} from '../src/plugins/formatting/sort-tags/index.js'
import {spaceTags} from '../src/plugins/formatting/space-tags.js'
import {tidyGutter} from '../src/plugins/formatting/tidy-gutter.js'
import {warnOfClosure} from '../src/plugins/migration/warn-of-closure.js'
import {wrap} from '../src/plugins/formatting/wrap.js'
import {dropClosedTags, keepOpenTags} from './jsdoc/open-tags.js'
import {rules, type Options} from './jsdoc/options.js'
import {respellAmbiguous} from './jsdoc/respell.js'
import {keepSettledExamples} from './jsdoc/settled-examples.js'
import {orderWith, refilled, tags} from './jsdoc/tags.js'

export type {Options}

/** The keys that `createPreset` takes. */
export const optionNames = Object.keys(rules)

const strategies = {
  singleLine: 'single',
  multiline: 'multiple',
  keep: 'keep'
} as const

type Checked = ReturnType<typeof checkOptions<Options>>

function pluginsFor(options: Checked): PluggableList {
  const keepsIndent = options.jsdocKeepUnParseAbleExampleIndent ?? false

  return [
    recommentParse,
    warnOfClosure,
    leaveAlone,
    respellAmbiguous,
    normalizeTags,
    normalizeDescription,
    keepOpenTags,
    removeEmpty,
    optional(normalizeImports, options.jsdocFormatImports ?? true),
    optional(describeDefaults, options.jsdocAddDefaultToDescription ?? true),
    optional(capitalize, options.jsdocCapitalizeDescription ?? true),
    optional(closeSentences, options.jsdocDescriptionWithDot ?? false),
    normalizeEmphasis,
    normalizeTypes,
    indentBodies,
    normalizeMarkdown,
    formatCode,
    [keepSettledExamples, !options.tsdoc && {keepsIndent}],
    sortTags,
    spaceTags,
    dropClosedTags,
    alignTags,
    commentLines,
    tidyGutter,
    wrap,
    recommentStringify
  ]
}

function settingsFor(options: Checked): Settings {
  const strategy =
    options.jsdocCommentLineStrategy ??
    (options.jsdocSingleLineComment === false ? 'multiline' : 'singleLine')

  return {
    printWidth: options.jsdocPrintWidth ?? options.printWidth,
    tags,
    formatNotices: true,
    defaults: {
      indentBodies: {
        flush: options.tsdoc
          ? ['description', 'remarks', 'privateRemarks']
          : undefined
      },
      sortTags: {order: orderWith(options.jsdocTagsOrder)},
      spaceTags: {
        after: ['description', 'example', 'todo'],
        compact: refilled
      },
      wrap: {keepWhole: ['inlineTag', 'html']}
    },
    // The plugin sees no tag in `@type{import('./a').B}`, so its users still have these.
    leaveAlone: {pattern: /\* ?@\w+\{[^\s/]*[^\s*/]\//.source},
    normalizeTags: {spacing: false},
    normalizeDescription: {tag: options.jsdocDescriptionTag},
    removeEmpty: {comments: options.jsdocEmptyCommentStrategy !== 'keep'},
    normalizeImports: {
      merge: options.jsdocMergeImports,
      padding: options.jsdocNamedImportPadding,
      splitLines: options.jsdocNamedImportLineSplitting
    },
    normalizeMarkdown: {
      code: options.jsdocPreferCodeFences ? 'fenced' : 'indented',
      deepenItems: true
    },
    normalizeTypes: {padding: options.jsdocBracketSpacing, afterName: false},
    indentBodies: {examples: !options.tsdoc},
    formatCode: {
      unlabelled: true,
      objectsAsJson: true,
      flattenUnparsed: !options.jsdocKeepUnParseAbleExampleIndent,
      margin: 4,
      inferStyle: false,
      examples: !options.tsdoc
    },
    sortTags: {parameters: 'plain'},
    spaceTags: {
      before: [],
      ownLines: false,
      betweenDefinitions: true,
      betweenKinds: options.jsdocSeparateTagGroups,
      beforeReturns: options.jsdocSeparateReturnsFromParam
    },
    alignTags: {
      gap: options.jsdocSpaces,
      columns: options.jsdocVerticalAlignment ?? false
    },
    commentLines: {strategy: strategies[strategy]},
    tidyGutter: {addStars: true},
    wrap: {
      style: options.jsdocLineWrappingStyle === 'balance' ? 'overflow' : 'fill',
      hangingIndent: 2,
      keepBreaks: false,
      outdentFirstLine: true,
      lastLineMargin: 1,
      linkAllowance: 1,
      keepSettled: true
    }
  }
}

export function createPreset(given?: Readonly<Options> | null): Preset {
  const options = checkOptions('the jsdoc preset', rules, given)
  return {plugins: pluginsFor(options), settings: settingsFor(options)}
}

/** What prettier-plugin-jsdoc does by default, without its damage. */
export default createPreset()
