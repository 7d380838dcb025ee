// The headings and signatures of a document, around what its comments say.
import type {Heading, PhrasingContent} from 'mdast'
import {
  dedent,
  walk,
  type BodyContent,
  type ProjectView,
  type TagTable
} from '../../../pipeline/kit.js'
import {fence, inlineCode, paragraph, text} from '../../shared/nodes.js'
import type {Contents, Documentation, Entry, Mention} from './model.js'
import {label, renderDocumentation, strong} from './render.js'
import {keysOfTarget} from './symbols.js'

interface Page {
  view: ProjectView
  language: string
  table: TagTable
}

const mention = ({name, symbols}: Mention): PhrasingContent => ({
  ...inlineCode(name),
  data: {reference: name, symbols, isExact: true}
})

const inTurn = (nodes: PhrasingContent[]): PhrasingContent[] =>
  nodes.flatMap((node, index) => (index > 0 ? [text(', '), node] : node))

const headingOf = ({name, symbols}: Mention, depth: number): Heading => ({
  type: 'heading',
  depth: Math.min(depth, 6) as Heading['depth'],
  children: [inlineCode(name)],
  data: {declares: name, symbols}
})

export function renderContents(
  {introduction, entries, reexports}: Contents,
  page: Page
): BodyContent[] {
  const same = reexports.filter(({original}) => !original).map(mention)

  return [
    ...introduction.flatMap((item) => renderInScope(item, '', 1, page)),
    ...(same.length > 0
      ? [paragraph(strong('Re-exports:'), text(' '), ...inTurn(same))]
      : []),
    ...entries.flatMap((entry) => renderEntry(entry, 2, page)),
    ...reexports.flatMap(({name, original, symbols}) =>
      original
        ? [
            headingOf({name, symbols: []}, 2),
            paragraph(
              text('Re-exports '),
              mention({name: original, symbols}),
              text('.')
            )
          ]
        : []
    )
  ]
}

function renderInScope(
  documentation: Documentation,
  name: string,
  depth: number,
  {view: {index, path}, table}: Page
): BodyContent[] {
  const children = renderDocumentation(documentation, depth, table)

  walk({type: 'root', children}, ({data}) => {
    if (data && 'reference' in data && data.reference)
      data.symbols ??= keysOfTarget(index, data.reference, {file: path, name})
  })

  return children
}

/** Accessors and merged declarations share a name too, but are no overloads. */
const isCallable = ({declaration}: Documentation): boolean =>
  /^(?:function|method|constructor|signature)$/.test(declaration?.kind ?? '')

function renderEntry(entry: Entry, depth: number, page: Page): BodyContent[] {
  const {signatures, documentation, members, aliases, inherited, scope} = entry
  const code = (list: string[]): BodyContent =>
    fence(list.map(tidySignature).join('\n'), page.language)

  // An overload that has its own comment is shown above that.
  const callables = documentation.filter(isCallable)
  const overloads =
    signatures.length > 1 && callables.length > 1
      ? callables.filter(({declaration}) => !declaration!.implementation)
      : []
  const shared = signatures.filter((signature) =>
    overloads.every(({declaration}) => declaration!.signature !== signature)
  )
  const names = inTurn(aliases.map(inlineCode))

  return [
    headingOf(entry, depth),
    ...(shared.length > 0 ? [code(shared)] : []),
    ...documentation.flatMap((item) => [
      ...(overloads.includes(item)
        ? [label('Overload'), code([item.declaration!.signature])]
        : []),
      ...renderInScope(item, scope, depth, page)
    ]),
    ...(names.length > 0
      ? [paragraph(strong('Also exported as:'), text(' '), ...names)]
      : []),
    ...inherited.map(({from, members}) =>
      paragraph(
        strong('Inherited from'),
        text(' '),
        mention(from),
        text(': '),
        ...inTurn(members.map(mention))
      )
    ),
    ...members.flatMap((member) => renderEntry(member, depth + 1, page))
  ]
}

/** The lines after the first still have the indentation of the source. */
function tidySignature(signature: string): string {
  const [first, ...rest] = signature.split(/\r\n?|\n/)
  if (rest.length === 0) return signature
  const lines = dedent(rest.join('\n'))
  // Only a closing bracket shows where the margin was.
  const hangs = !/^[)\]}>]/m.test(lines)
  return `${first}\n${hangs ? lines.replace(/^/gm, '  ') : lines}`
}
