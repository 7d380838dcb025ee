// Tags whose types, names or texts an author lined up.
import {
  displayWidth,
  writtenName,
  type BlockTag,
  type TagSpacing
} from '../../../pipeline/kit.js'

type Gap = 'beforeType' | 'beforeName' | 'beforeHyphen' | 'beforeBody'

/** One part of a tag's first line. */
interface Cell {
  tag: BlockTag
  gap: Gap
  spaces: number
  /** The column at which it starts. */
  start: number
}

/** Cells that start at the same column, each in a tag of its own. */
export type Column = Cell[]

function partsOf(tag: BlockTag): Array<[Gap, string]> {
  const {typeExpression, name, hyphen, value, children, spacing} = tag
  const head: Array<[Gap, string]> = []
  if (typeExpression !== undefined)
    head.push(['beforeType', `{${typeExpression}}`])
  if (name !== undefined) head.push(['beforeName', writtenName(tag)])
  if (spacing?.typeLast) head.reverse()
  if (hyphen) head.push(['beforeHyphen', '-'])
  // The lines of a literal may be lined up with its first.
  const hasText = value
    ? !value.includes('\n')
    : children[0]?.type === 'paragraph'
  return hasText ? [...head, ['beforeBody', '']] : head
}

function cellsOf(tag: BlockTag): Cell[] {
  const spacing: TagSpacing = tag.spacing ?? {}
  if (tag.unreadable || spacing.linesBefore === 0) return []
  const cells: Cell[] = []
  let end = `${spacing.indent ?? ''}@${tag.tag}`.length

  for (const [gap, text] of partsOf(tag)) {
    const spaces = spacing[gap] ?? ' '
    if (!/^ +$/.test(spaces)) break
    cells.push({tag, gap, spaces: spaces.length, start: end + spaces.length})
    if (text.includes('\n')) break
    end += spaces.length + displayWidth(text)
  }

  return cells
}

const isPadded = ({spaces}: Cell): boolean => spaces > 1

/** The code beside `@example` makes no column, since plugins move it below the tag. */
const staysInPlace = ({tag}: Cell): boolean => tag.tag !== 'example'

const gapsOf = ({spacing = {}}: BlockTag): Array<string | undefined> => [
  spacing.beforeType,
  spacing.beforeName,
  spacing.beforeHyphen,
  spacing.beforeBody
]

const mayBePadded = (tag: BlockTag): boolean =>
  gapsOf(tag).some((gap) => gap?.startsWith('  '))

/**
 * The columns of a comment's tags, from the left. There are none unless they
 * explain most of the spare spaces, since stray ones line up by chance too.
 */
export function columnsOf(tags: BlockTag[]): Column[] {
  if (tags.length < 2 || !tags.some(mayBePadded)) return []
  const cells = tags.flatMap(cellsOf)
  const byStart = new Map<number, Column>()

  for (const cell of cells) {
    if (!byStart.get(cell.start)?.push(cell)) byStart.set(cell.start, [cell])
  }

  const columns = [...byStart.values()]
    .filter(
      (column) =>
        column.filter(staysInPlace).length > 1 && column.some(isPadded)
    )
    .sort((a, b) => a[0]!.start - b[0]!.start)
  const explained = columns.flat().filter(isPadded).length
  return explained * 2 >= cells.filter(isPadded).length
    ? columns.map(withoutBystanders)
    : []
}

/** The name in `@method stir` is above the types by chance, unless it was padded to be. */
function withoutBystanders(column: Column): Column {
  if (column.filter(({gap}) => gap === 'beforeType').length < 2) return column
  return column.filter(
    (cell) => isPadded(cell) || cell.tag.typeExpression !== undefined
  )
}

/** Lines columns up again, after their tags have changed in width. */
export function realign(columns: Column[]): void {
  for (const column of columns) {
    const ends = column.map(({tag, gap}) => {
      const {start, spaces} = cellsOf(tag).find((cell) => cell.gap === gap)!
      return start - spaces
    })
    const least = column.reduce(
      (most, {spaces}) => Math.min(most, spaces),
      Infinity
    )
    const start = ends.reduce((most, end) => Math.max(most, end)) + least

    for (const [index, {tag, gap}] of column.entries())
      tag.spacing = {...tag.spacing, [gap]: ' '.repeat(start - ends[index]!)}
  }
}

/** The spaces right after a tag itself, if there are several. */
export function paddingOf(
  tag: BlockTag
): {gap: Gap; spaces: string} | undefined {
  const first = mayBePadded(tag) ? cellsOf(tag)[0] : undefined
  return first && isPadded(first)
    ? {gap: first.gap, spaces: ' '.repeat(first.spaces)}
    : undefined
}

/** If this many comments pad a tag in the same way, the padding is deliberate. */
const leastAlike = 2

/**
 * Makes the test of whether a tag is padded as its file pads it. Many write
 * `@param  {A}` to match `@return {B}`, also where nothing is returned.
 *
 * @param comments - The tags of each comment.
 */
export function createPaddingTest(
  comments: BlockTag[][]
): (tag: BlockTag) => boolean {
  const keyOf = (tag: BlockTag): string =>
    tag.tag + (paddingOf(tag)?.spaces ?? '')
  const counts = new Map<string, number>()

  for (const tags of comments)
    for (const key of new Set(tags.filter(paddingOf).map(keyOf)))
      counts.set(key, (counts.get(key) ?? 0) + 1)

  return (tag) => (counts.get(keyOf(tag)) ?? 0) >= leastAlike
}

/** Whether tags are lined up with tabs, whose width only the author's editor knows. */
export const areTabbed = (tags: BlockTag[]): boolean =>
  tags.filter((tag) => gapsOf(tag).some((gap) => gap?.includes('\t'))).length >
  1
