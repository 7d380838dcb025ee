import type {Heading, RootContent} from 'mdast'
import type {BodyContent} from '../../../pipeline/kit.js'
import {paragraph, text} from '../../shared/nodes.js'
import {inGroups, type Section} from './groups.js'
import type {Mention} from './model.js'
import {inTurn, mention, renderReexports} from './render-entries.js'
import {label, listOf} from './render.js'

interface Api {
  /** What tells its headings from those of the run's other documents. */
  id: string
  title: string | false
  introduction: RootContent[]
  sections: Section[]
  reexports: Mention[]
}

/** One title, a list of contents, and the entries of many files in groups. */
export function renderApi({
  id,
  title,
  introduction,
  sections,
  reexports
}: Api): RootContent[] {
  const rows: BodyContent[][] = []
  const body: BodyContent[] = []
  const here = new Set<string>()

  for (const [group, members] of inGroups(sections)) {
    const key = `${id} ${group}`
    const links = members.map(({name, children: [heading]}, at) => {
      const data = heading!.data!
      // Two entries may have one name, or one symbol.
      const own = `${key} ${at}`
      data.symbols = [own, ...(data.symbols ?? [])]
      here.add(name)
      return mention({name, symbols: [own]})
    })
    const data = {reference: group, symbols: [key], isExact: true}

    rows.push([paragraph({...text(group), data}, text(': '), ...inTurn(links))])
    body.push(
      {...headingOf(group, 2), data: {symbols: [key]}},
      ...members.flatMap(({children}) => children)
    )
  }

  const children = [
    ...introduction,
    ...(rows.length > 0 ? [label('Contents'), listOf(rows)] : []),
    ...renderReexports(reexports.filter(({name}) => !here.has(name))),
    ...body
  ]
  return title && children.length > 0
    ? [headingOf(title, 1), ...children]
    : children
}

const headingOf = (words: string, depth: Heading['depth']): Heading => ({
  type: 'heading',
  depth,
  children: [text(words)]
})
