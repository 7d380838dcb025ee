// The one parser of name paths, as JSDoc, TSDoc, TypeDoc and TypeScript write them.

/** One name of a path. */
export interface NameStep {
  /**
   * `#` for a member of the instances, however that is written, `.` for a static
   * or any member, and `~` for an inner name. The first step often has none.
   */
  mark: '' | '.' | '#' | '~'
  /** Without quotes. A private name keeps its `#`, and an event its `event:`. */
  name: string
  /** `instance` in `(open:instance)`, or `class` in `Van:class`. */
  selector?: string
  /** As it is written, without its mark. */
  raw: string
}

export interface NamePath {
  /** What names the module, as it is written: `module:a/b`, `import('./a')`, `@a/b#` or `a!`. */
  prefix: string
  /** `a/b` for JSDoc's `module:a/b`. */
  module?: string
  /** The specifier in any other prefix. */
  from?: string
  steps: NameStep[]
  /** What follows the last name: `(key)`, `<T>` or `[]`. */
  suffix: string
}

const jsdocModule = /^module:(?:"([^"]*)"|([^.#~]+))/
const specifiers = [
  /^import\(['"](.*?)['"]\)/, // import('./van.js').Van
  /^(@?[\w.-]+\/[\w./-]+)#/, // @fleet/vans#Van. With no slash, `A#b` is a member.
  /^([\w@/.-]+)!/ // vans!Van
]
const suffix = /(?<=[^.#~])(?:\([^"]*\)|\.?<.*>|\[\])$/
/** Marks, and then a name. In quotes and brackets, a mark is part of the name. */
const step = /([.#~]*)((?:"(?:[^"\\]|\\.)*"|\[[^[\]]*\]|\([^()]*\)|[^.#~])+)/g
const selected = /^\((.+):(\w+)\)$|^(?!(?:event|external|module):)(.+):(\w+)$/
const marksBySelector = new Map<string | undefined, NameStep['mark']>([
  ['instance', '#'],
  ['static', '.']
])

/** Reads a path that has no prefix and no suffix, such as the name of a symbol. */
export function parseSteps(text: string): NameStep[] {
  const steps: NameStep[] = []
  // Most names are one word, and the resolver asks for many.
  if (/^[\w$]+$/.test(text)) return [{mark: '', name: text, raw: text}]

  for (const [, marks = '', written = ''] of text.matchAll(step)) {
    // In `A.#b` and `A##b`, the last `#` belongs to the name.
    const raw = /.#$/.test(marks) ? `#${written}` : written
    const match = selected.exec(raw)
    const selector = match?.[2] ?? match?.[4]
    const name = (match?.[1] ?? match?.[3] ?? raw).replace(/^"(.*)"$/, '$1')
    let mark = marks.charAt(0) as NameStep['mark']

    if (steps.length > 1 && steps.at(-1)!.raw === 'prototype') {
      steps.pop()
      mark = '#'
    }

    if (mark) mark = marksBySelector.get(selector) ?? mark
    steps.push({mark, name, raw, ...(selector && {selector})})
  }

  return steps
}

function readPrefix(text: string): Omit<NamePath, 'steps' | 'suffix'> {
  const named = jsdocModule.exec(text)
  if (named) return {prefix: named[0], module: named[1] ?? named[2]!}
  const match = specifiers.map((one) => one.exec(text)).find(Boolean)
  return match ? {prefix: match[0], from: match[1]!} : {prefix: ''}
}

/**
 * Takes apart a link's target, such as `Van#open`, `Van.(open:static)`,
 * `Van.#key` or `module:fleet/van~Van`. It rejects nothing: text that is no
 * path gives names that no symbol has.
 */
export function parseNamePath(text: string): NamePath {
  const start = readPrefix(text)
  const rest = text.slice(start.prefix.length)
  const end = suffix.exec(rest)?.index ?? rest.length
  return {
    ...start,
    steps: parseSteps(rest.slice(0, end)),
    suffix: rest.slice(end)
  }
}
