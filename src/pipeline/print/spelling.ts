import type {Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {sourceOfNode, type Origin} from './origins.js'
import type {Printer} from './printer.js'
import {serialize} from './serialize.js'

/** A piece of text as it is written, and what it stands for. */
interface Spelled {
  source: string
  value: string
}

const reference = /\\[!-/:-@[-`{-~]|&#?\w{1,32};/g
const piece = new RegExp(
  `${reference.source}|(?<![ \\t])[ \\t]*\\n[ \\t]*|[^]`,
  'gu'
)

function spell(source: string): Spelled[] {
  return (source.match(piece) ?? []).map((source) => ({
    source,
    value:
      source.length === 1
        ? source
        : source.includes('\n')
          ? '\n'
          : decodeString(source)
  }))
}

const noEscapes: ReadonlyMap<string, string> = new Map()

/** How the author of a paragraph wrote the characters that they escaped. */
export function escapesIn(source: string): ReadonlyMap<string, string> {
  if (!/[\\&]/.test(source)) return noEscapes

  return new Map(
    Array.from(source.matchAll(reference), ([escape]) => [
      decodeString(escape),
      escape
    ])
  )
}

/**
 * Writes a text node that a plugin made or changed. What is left of the old
 * text at either end keeps its spelling, and the rest gains as few backslashes
 * as it can: `\_` and `\[` would be errors or noise in a comment.
 */
export function printText(
  node: Text,
  origin: Origin | undefined,
  escapes: ReadonlyMap<string, string>,
  printer: Printer
): string {
  const {value} = node
  const forced = (node.data?.escape ?? '') + (printer.alsoEscape ?? '')
  const isCareful = printer.escaping !== 'least'
  const source = origin && !isCareful ? sourceOfNode(origin) : ''
  const hasSpelling =
    isCareful || forced || escapes.size > 0 || /[\\&]| \n|\n[ \t]/.test(source)
  if (!hasSpelling && !/\r|\n\s*\n|\*\//.test(value)) return value

  const old = spell(source)
  const write = ({source}: Spelled): string =>
    source.length === 1 && forced.includes(source) ? `\\${source}` : source
  let [start, end] = [0, value.length]
  let [first, last] = [0, old.length]

  while (first < last && value.startsWith(old[first]!.value, start)) {
    start += old[first++]!.value.length
  }

  while (last > first) {
    const {length} = old[last - 1]!.value
    if (end - length < start || !value.endsWith(old[last - 1]!.value, end))
      break
    end -= length
    last--
  }

  const fresh = value
    .slice(start, end)
    .replace(/\r\n?/g, '\n')
    .replace(/\n\s*\n/g, '\n')
  // A parent that is printed anew, such as a heading, passes no escapes down.
  const own = origin && escapesIn(sourceOfNode(origin))
  const middle = (
    isCareful
      ? spell(escapeAll(fresh, origin, printer))
      : Array.from(fresh, (value) => ({source: value, value}))
  ).map(({source, value}) => ({
    source: escapes.get(value) ?? own?.get(value) ?? source,
    value
  }))

  if (printer.escaping !== 'all' && middle.some(({value}) => value === '_')) {
    const model = own ?? (node.data?.escape ? noEscapes : escapes)
    spellUnderscores(middle, model.get('_') ?? '_')
  }

  return [...old.slice(0, first), ...middle, ...old.slice(last)]
    .map(write)
    .join('')
    .replaceAll('*/', '*\\/')
}

/** An underscore is seldom markup, and never inside a word. */
function spellUnderscores(parts: Spelled[], atEdge: string): void {
  for (const [index, part] of parts.entries()) {
    if (part.value !== '_') continue
    const isInWord = [parts[index - 1], parts[index + 1]].every((other) =>
      /^[A-Za-z\d]$/.test(other?.value ?? '')
    )
    part.source = isInWord ? '_' : atEdge
  }
}

function escapeAll(
  value: string,
  origin: Origin | undefined,
  {dialect, escaping}: Printer
): string {
  // Spaces at the ends would become character references.
  const core = value.trim()
  const children = [{type: 'text', value: core}]
  const escaped = serialize({type: 'paragraph', children}, dialect)
  // TSDoc reads a tag in mid-line too, so one that an author wrote is escaped last.
  const source = escaping !== 'all' && origin ? sourceOfNode(origin) : ''
  const own = new Set(source.match(/(?<!\S)@\w*/g))
  const spelled = escaped
    .replace(/^@/gm, '\\@')
    .replace(/(?<=^|[ \t])\\(@\w*)/g, (all, tag: string) =>
      own.has(tag) ? tag : all
    )
  return value.replace(core, () => spelled)
}
