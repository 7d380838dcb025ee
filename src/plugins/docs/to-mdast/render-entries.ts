// The headings and signatures of a document, around what its comments say.
import type {Heading, PhrasingContent} from 'mdast'
import {
  dedent,
  walk,
  type BodyContent,
  type ProjectView,
  type TagTable
} from '../../../pipeline/kit.js'
import {
  fence,
  hasNode,
  inlineCode,
  paragraph,
  text
} from '../../shared/nodes.js'
import {
  ownersOf,
  type Contents,
  type Documentation,
  type Entry,
  type Mention
} from './model.js'
import {groupOf, isGroupTag, type Section} from './groups.js'
import {withoutMarkup} from './prose.js'
import {label, renderDocumentation, strong} from './render.js'
import {keysOfTarget} from './symbols.js'

interface Page {
  view: ProjectView
  language: string
  table: TagTable
}

export const mention = ({name, symbols}: Mention): PhrasingContent => ({
  ...inlineCode(name),
  data: {reference: name, symbols, isExact: true}
})

export const inTurn = (nodes: PhrasingContent[]): PhrasingContent[] =>
  nodes.flatMap((node, index) => (index > 0 ? [text(', '), node] : node))

const headingOf = (
  {name, symbols, isStatic, kind}: Mention & Partial<Entry>,
  depth: number
): Heading => {
  // These may have the name of an instance member, and need an anchor of their own.
  const note = isStatic ? 'static' : kind === 'event' ? kind : undefined
  return {
    type: 'heading',
    depth: Math.min(depth, 6) as Heading['depth'],
    children: [inlineCode(name), ...(note ? [text(` (${note})`)] : [])],
    data: {declares: name, symbols, ...(isStatic && {isStatic})}
  }
}

export const renderIntroduction = (
  {introduction}: Contents,
  page: Page
): BodyContent[] =>
  introduction.flatMap((item) => renderInScope(item, '', 1, page))

export const renderReexports = (reexports: Mention[]): BodyContent[] =>
  reexports.length > 0
    ? [
        paragraph(
          strong('Re-exports:'),
          text(' '),
          ...inTurn(reexports.map(mention))
        )
      ]
    : []

/** Each entry by itself, for a document that has them in groups. */
export function renderSections({entries}: Contents, page: Page): Section[] {
  const {index, path, entryPoints = []} = page.view

  return entries.map((entry) => {
    const owner = ownersOf(entry.scope)[0] ?? entry.scope
    const symbols = [entry.scope, owner].flatMap((name) =>
      index.declaredIn(path, name)
    )
    const exporter = entryPoints.find((file) =>
      symbols.some((symbol) => index.apiOf([file]).has(symbol))
    )
    const documentation = entry.documentation.map((one) => ({
      ...one,
      tags: one.tags.filter((tag) => !isGroupTag(tag))
    }))

    return {
      name: entry.name,
      group: groupOf(entry),
      entryPoint: index.summaryOf(exporter ?? entryPoints[0]!)!.path,
      children: renderEntry({...entry, documentation}, 3, page)
    }
  })
}

export function renderContents(contents: Contents, page: Page): BodyContent[] {
  const {entries, reexports} = contents

  return [
    ...renderIntroduction(contents, page),
    ...renderReexports(reexports.filter(({original}) => !original)),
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
  const children = withoutMarkup(
    renderDocumentation(documentation, depth, table)
  )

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
  const bodies = documentation.map((item) =>
    renderInScope(item, scope, depth, page)
  )

  /** After a comment with headings, the next would seem to be under the last of them. */
  function titleOf(item: Documentation, at: number): BodyContent[] {
    const isOverload = overloads.includes(item)
    if (
      !bodies
        .slice(0, at)
        .flat()
        .some((node) => hasNode(node, 'heading'))
    )
      return isOverload ? [label('Overload')] : []
    const kind = isOverload
      ? 'overload'
      : (item.declaration?.kind ?? entry.kind)
    const title = text(kind[0]!.toUpperCase() + kind.slice(1))
    const level = Math.min(depth + 1, 6) as Heading['depth']
    return [{type: 'heading', depth: level, children: [title]}]
  }

  return [
    headingOf(entry, depth),
    ...(shared.length > 0 ? [code(shared)] : []),
    ...documentation.flatMap((item, at) => [
      ...titleOf(item, at),
      ...(overloads.includes(item)
        ? [code([item.declaration!.signature])]
        : []),
      ...bodies[at]!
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
  // All in a document is only declared, so the keyword says nothing.
  const [first, ...rest] = signature.replace(/^declare /, '').split(/\r\n?|\n/)
  if (rest.length === 0) return first!
  const lines = dedent(rest.join('\n'))
  // Only a closing bracket shows where the margin was.
  const hangs = !/^[)\]}>]/m.test(lines)
  return `${first}\n${hangs ? lines.replace(/^/gm, '  ') : lines}`
}
