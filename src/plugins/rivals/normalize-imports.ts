import type {Plugin} from 'unified'
import {
  editableComments,
  findTags,
  is,
  pluginOptions,
  removeTags,
  settingsOf,
  type BlockTag,
  type Root,
  type Rules
} from '../../pipeline/kit.js'

export interface NormalizeImportsOptions {
  /** Join the imports from one module. Default: true. */
  merge?: boolean | null | undefined
  /** Give each of several names a line. Default: true. */
  splitLines?: boolean | null | undefined
  /** Put spaces inside the braces. Default: false. */
  padding?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    normalizeImports?: NormalizeImportsOptions
  }
}

const rules: Rules<NormalizeImportsOptions> = {
  merge: is.boolean,
  splitLines: is.boolean,
  padding: is.boolean
}

interface Import {
  tag: BlockTag
  from: string
  defaultName: string | undefined
  namespace: string | undefined
  names: string[] | undefined
}

const identifier = String.raw`[\p{ID_Continue}$]+`
const clause = new RegExp(
  String.raw`^(?:(${identifier}) ?,? ?)?(?:\* ?as (${identifier})|\{([^{}]*)\})? ?from ?(?:"([^"'\\]*)"|'([^"'\\]*)');?$`,
  'u'
)
const specifier = new RegExp(
  `^(?:type )?${identifier}(?: as ${identifier})?$`,
  'u'
)

/** Returns nothing for an import with attributes, comments or text after it. */
function readImport(tag: BlockTag): Import | undefined {
  const [, defaultName, namespace, list, double, single] =
    clause.exec(tag.value?.replace(/\s+/g, ' ') ?? '') ?? []
  const from = double ?? single
  const names = list
    ?.split(',')
    .map((name) => name.trim())
    .filter(Boolean)
  if (
    !from ||
    !tag.value!.includes(from) ||
    names?.some((name) => !specifier.test(name))
  )
    return undefined
  return {tag, from, defaultName, namespace, names}
}

const compare = (a: string, b: string): number => a.localeCompare(b, 'en')
const localName = (name: string): string => name.split(' ').at(-1)!

/** Merges and sorts the `@import` tags of a comment, and the names in them. */
export const normalizeImports: Plugin<
  [(NormalizeImportsOptions | null)?],
  Root
> = function (given) {
  const {
    merge = true,
    splitLines = true,
    padding
  } = pluginOptions(this, 'normalizeImports', rules, given)

  function print(
    {from, defaultName, namespace, names}: Import,
    quote: string,
    maySplit: boolean
  ): string {
    const sorted = [...new Set(names)].sort((a, b) =>
      compare(localName(a), localName(b))
    )
    const pad = padding && sorted.length > 0 ? ' ' : ''
    const list =
      maySplit && sorted.length > 1
        ? `{\n  ${sorted.join(',\n  ')}\n}`
        : `{${pad}${sorted.join(', ')}${pad}}`
    const parts = [defaultName, namespace && `* as ${namespace}`, names && list]
    return `${parts.filter(Boolean).join(', ')} from ${quote}${from}${quote}`
  }

  return (root) => {
    const quote = settingsOf(this).prettier.singleQuote ? "'" : '"'

    for (const comment of editableComments(root)) {
      const read = findTags(comment, 'import').flatMap(
        (tag) => readImport(tag) ?? []
      )
      if (read.length === 0) continue
      const imports = merge ? merged(read) : read
      const kept = new Set(imports.map(({tag}) => tag))
      removeTags(
        comment,
        (tag) => !kept.has(tag) && read.some((item) => item.tag === tag)
      )

      // The tags stay where they are, and take the imports in order.
      const sorted = imports.toSorted(
        (a, b) =>
          Number(a.from[0] === '.') - Number(b.from[0] === '.') ||
          compare(a.from, b.from)
      )

      for (const [index, {tag}] of imports.entries()) {
        tag.value = print(
          sorted[index]!,
          quote,
          splitLines && !comment.fixedLines
        )
        tag.spacing = {linesBefore: tag.spacing?.linesBefore}
      }
    }
  }
}

function merged(imports: Import[]): Import[] {
  const result: Import[] = []

  for (const item of imports) {
    // One statement has at most one default, and a namespace or names.
    const target = result.find(
      ({from, defaultName, namespace}) =>
        from === item.from &&
        !namespace &&
        !item.namespace &&
        !(defaultName && item.defaultName && defaultName !== item.defaultName)
    )

    if (target) {
      target.defaultName ??= item.defaultName
      if (item.names) target.names = [...(target.names ?? []), ...item.names]
    } else {
      result.push(item)
    }
  }

  return result
}
