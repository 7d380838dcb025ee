import type {Code, List} from 'mdast'
import {
  dedent,
  looksLikeCode,
  parseBody,
  printBody,
  replaceNodes,
  walk,
  type BodyContent,
  type Root,
  type Section
} from '../../../pipeline/kit.js'
import {convertBlocks} from '../../shared/html/blocks.js'
import {convertInline, keptElements} from '../../shared/html/inline.js'
import {fence, sourceOf} from '../../shared/nodes.js'
import type {Reporter} from '../../shared/report.js'
import {setBody} from '../../shared/spacing.js'

const withoutSpans = (line: string): string =>
  line.replace(/`[^`]*`|\{@[^{}]*\}|\\./g, 'x')

/** Formatting such as `<br>` is valid TSDoc as it is. */
const needsEscapes = (line: string): boolean =>
  /[{}<>@\\]/.test(
    withoutSpans(line).replace(
      /<\/?([a-z]+)(?:\s[^<>]*)?\/?>/gi,
      (tag, name: string) => (keptElements.has(name.toLowerCase()) ? '' : tag)
    )
  )

const hasColumns = (line: string): boolean => /\S {3,}\S|\S +[-=]> /.test(line)

const depthChange = (line: string): number =>
  (line.match(/[{([]/g)?.length ?? 0) - (line.match(/[})\]]/g)?.length ?? 0)

/**
 * Parses what is left of a paragraph once its code is cut out. The cut may have
 * parted an HTML tag from its closing tag.
 */
function proseOf(markdown: string): BodyContent[] {
  const children = convertBlocks(markdown) ?? parseBody(markdown)
  walk({type: 'root', children}, convertInline)
  return children
}

/** Indented lines among code are code too, whatever they end with. */
function spanOfCode(lines: string[], isCode: boolean[]): [number, number] {
  const [first, last] = [isCode.indexOf(true), isCode.lastIndexOf(true)]
  const indent = (index: number): number => lines[index]?.search(/\S/) ?? -1
  let [start, end] = [first, last + 1]
  while (start > 1 && indent(start - 1) > indent(0)) start--
  while (
    end < lines.length &&
    indent(end) > indent(0) &&
    indent(end) >= indent(start)
  )
    end++
  return [start, end]
}

/** Whether a code span or an HTML comment runs across the break above a line. Cut there, its content would be markup. */
function cutsSpan(lines: string[], index: number): boolean {
  const at = lines.slice(0, index).join('\n').length
  return [
    ...lines.join('\n').matchAll(/\\.|(`+)[^`][^]*?\1|<!--[^]*?-->/g)
  ].some(({index: from, 0: span}) => from < at && at < from + span.length)
}

/** Whether a cut leaves `@see Word` alone, which a second run would take for a name to link. */
const leavesLoneReference = (section: Section, lines: string[]): boolean =>
  section.type === 'blockTag' &&
  section.tag === 'see' &&
  /^\s*[A-Z]\w*\s*$/.test(lines.join('\n'))

/**
 * Takes off the backticks that a plugin added, as around the `<T>` of a type.
 * Inside a fence they would show.
 */
const withoutNewSpans = (lines: string[], source: string): string[] =>
  lines.map((line) =>
    line.replace(/`([^`]+)`/g, (span, inner: string) =>
      source && !source.includes(span) ? inner : span
    )
  )

/** Code and columns with no fence would fill with backslashes, so they get one. */
export function fenceLooseCode(root: Root, section: Section): void {
  const result: BodyContent[] = []
  let depth = 0
  let open: Code | undefined
  let raw = ''

  function addCode(lines: string[], isAdjacent: boolean): void {
    if (open && isAdjacent) {
      raw += `\n\n${lines.join('\n')}`
    } else {
      raw = lines.join('\n')
      open = fence('')
      result.push(open)
    }

    open.value = dedent(raw)
  }

  for (const node of section.children) {
    const continues = open !== undefined && result.at(-1) === open
    if (!continues) depth = 0
    const lines =
      node.type === 'paragraph' || (continues && node.type === 'code')
        ? printBody(root, [node]).split('\n')
        : []
    const isTable = lines.filter(hasColumns).length > 1
    const isCode = lines.map((line, index) => {
      const bare = withoutSpans(line)
      // On the line of a tag, a fence could not open.
      const isHead =
        index === 0 &&
        section.type === 'blockTag' &&
        node === section.children[0]
      const code =
        !isHead &&
        (depth > 0 ||
          looksLikeCode(bare) ||
          (isTable && hasColumns(line)) ||
          node.type === 'code')
      if (code) depth = Math.max(0, depth + depthChange(bare))
      return code
    })
    const needsFence = lines.some(
      (line, index) => isCode[index] && needsEscapes(line)
    )
    const [start, end] = spanOfCode(lines, isCode)

    if (
      lines.some((line) => /(?:\\?`){3}/.test(line)) ||
      !(needsFence || (continues && isCode[0])) ||
      leavesLoneReference(section, lines.slice(0, start)) ||
      cutsSpan(lines, start) ||
      cutsSpan(lines, end)
    ) {
      result.push(node)
      continue
    }

    result.push(...proseOf(lines.slice(0, start).join('\n')))
    const code = withoutNewSpans(lines.slice(start, end), sourceOf(root, node))
    addCode(code, continues && start === 0)
    result.push(...proseOf(dedent(lines.slice(end).join('\n'))))
  }

  section.children = result
}

/** TSDoc has no block quotes. */
export function unquote(section: Section, reporter: Reporter): void {
  const body = {type: 'root', children: section.children}

  replaceNodes(body, (node) => {
    if (node.type !== 'blockquote') return undefined
    reporter.note(
      node,
      'quote',
      'TSDoc has no block quotes, so this is now plain text'
    )
    return node.children
  })

  setBody(section, body.children)
}

/** TSDoc's fences are three backticks at the start of a line. */
export function flattenBlocks(section: Section): void {
  function flatten(node: BodyContent): BodyContent[] {
    if (node.type === 'code')
      return [{...node, data: {...node.data, marker: '`'}}]
    return node.type === 'list' ? splitList(node) : [node]
  }

  /** Ends a list at each fence, and goes on with its numbers after that. */
  function splitList(list: List): BodyContent[] {
    const result: BodyContent[] = []
    let current: List | undefined

    for (const [index, item] of list.children.entries()) {
      const blocks = item.children.flatMap(flatten)
      const cut = blocks.findIndex(({type}) => type === 'code')

      if (!current) {
        current = {
          ...list,
          children: [],
          start: list.ordered ? (list.start ?? 1) + index : list.start
        }
        result.push(current)
      }

      if (cut !== 0)
        current.children.push({
          ...item,
          children: cut === -1 ? blocks : blocks.slice(0, cut)
        })
      if (current.children.length === 0) result.pop()
      if (cut === -1) continue
      result.push(...blocks.slice(cut))
      current = undefined
    }

    return result
  }

  section.children = section.children.flatMap(flatten)

  if (
    section.type === 'blockTag' &&
    section.children.some(({type}) => type === 'code')
  ) {
    section.spacing = {
      ...section.spacing,
      hang: '',
      indent: undefined,
      aligned: undefined
    }
  }
}
