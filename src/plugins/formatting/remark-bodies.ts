import {
  unified,
  type PluggableList,
  type Plugin,
  type Preset,
  type Processor
} from 'unified'
import type {Point, Position} from 'unist'
import {VFile} from 'vfile'
import {
  bodyDocument,
  editableComments,
  extendSyntax,
  isSourceTree,
  walk,
  type AnyNode,
  type BodyContent,
  type BodyDocument,
  type Root,
  type Section
} from '../../pipeline/kit.js'

/** remark plugins, as a list or a preset, or a processor that has them. */
export type RemarkBodiesOptions =
  PluggableList | Preset | Pick<Processor, 'attachers'>

type RemarkBodies = Plugin<[RemarkBodiesOptions], Root>

const attach: RemarkBodies = function remarkBodies(given) {
  if (!given || (typeof given === 'function' && !('attachers' in given))) {
    throw new TypeError(
      'Cannot use these options for remarkBodies. Expected a list of remark plugins, or a processor.'
    )
  }

  const inner = (
    'attachers' in given
      ? (given as unknown as Processor)()
      : unified().use(given as Preset)
  ).freeze()
  const data = inner.data() as Record<string, unknown[] | undefined>

  for (const key of [
    'micromarkExtensions',
    'fromMarkdownExtensions',
    'toMarkdownExtensions'
  ] as const) {
    extendSyntax(this, key, data[key] ?? [])
  }

  return function (root, file) {
    // A Markdown file is one body.
    if (!isSourceTree(root)) return inner.run(root, file) as Promise<Root>
    const sections = editableComments(root).flatMap(({children}) =>
      children.filter(({children}) => children.length > 0)
    )
    const report = createReport(file)

    // One at a time, and without a promise unless a plugin makes one.
    function runFrom(start: number): Promise<undefined> | undefined {
      for (let index = start; index < sections.length; index++) {
        const pending = runOn(inner, root, sections[index]!, file, report)
        if (pending) return pending.then(() => runFrom(index + 1))
      }

      return undefined
    }

    return runFrom(0)
  }
}

/** A new plugin each time: unified keeps only the last options of one plugin. */
const using = (options: RemarkBodiesOptions): Plugin<[], Root> =>
  function remarkBodies() {
    return attach.call(this, options)
  }

/** Runs remark plugins on each description and each tag's Markdown. */
export const remarkBodies: RemarkBodies & {using: typeof using} = Object.assign(
  attach,
  {using}
)

/** Has each `remarkBodies` of a list add to those before it, until one is `false`. */
export function separateBodies(plugins: PluggableList): PluggableList {
  const isBodies = (entry: unknown): entry is [RemarkBodies, unknown] =>
    Array.isArray(entry) && entry[0] === remarkBodies
  const off = plugins.findLastIndex(
    (entry) => isBodies(entry) && entry[1] === false
  )

  return plugins.flatMap((entry, index) => {
    if (!isBodies(entry) || index === off) return [entry]
    return index < off ? [] : [using(entry[1] as RemarkBodiesOptions)]
  })
}

type Report = (
  message: Message,
  document: BodyDocument,
  section: Section
) => void

/** A message with no place is about the file, which each body would repeat. */
function createReport(file: VFile): Report {
  const seen = new Set<string>()

  return function (message, document, section) {
    if (!message.place) {
      const key = JSON.stringify([
        message.source,
        message.ruleId,
        message.reason
      ])
      if (seen.has(key)) return
      seen.add(key)
    }

    file.messages.push(relocate(message, document, section))
  }
}

/** Changes each node's place, or takes it away where it has no counterpart. */
function move(
  tree: AnyNode,
  change: (position: Position) => Position | undefined
): void {
  walk(tree, (node) => {
    const position = node.position && change(node.position)
    if (position) node.position = position
    else delete node.position
  })
}

function mapPosition(
  {start, end}: Position,
  map: (point: Point) => Point | undefined
): Position | undefined {
  const [from, to] = [map(start), map(end)]
  return from && to && {start: from, end: to}
}

/** Plugins index their file by a node's offsets, so each body is a file of its own. */
function runOn(
  processor: Processor,
  root: Root,
  section: Section,
  file: VFile,
  report: Report
): Promise<void> | undefined {
  const document = bodyDocument(root, section)
  const body = new VFile({
    value: document.value,
    history: [...file.history],
    cwd: file.cwd,
    data: file.data
  })
  const end = {
    line: document.value.split('\n').length,
    column: 1,
    offset: document.value.length
  }
  const tree: AnyNode = {
    type: 'root',
    children: section.children,
    position: {start: {line: 1, column: 1, offset: 0}, end}
  }
  const places = new Map<AnyNode, Position | undefined>()
  walk(tree, (node) => places.set(node, node.position))
  move(tree, (position) => mapPosition(position, document.fromSource))

  function finish(error: Error | undefined, result: AnyNode = tree): void {
    move(result, (position) => mapPosition(position, document.toSource))
    // Nodes that came here from another body had no place in this one.
    for (const [node, position] of places)
      if (position && !node.position) node.position = position
    section.children = result.children as BodyContent[]
    for (const message of body.messages) report(message, document, section)
    if (error) throw error
  }

  let outcome: Parameters<typeof finish> | undefined
  let resume: (() => void) | undefined

  processor.run(tree, body, (error, result) => {
    outcome = [error, result as AnyNode | undefined]
    resume?.()
  })

  if (outcome) return void finish(...outcome)
  return new Promise<void>((resolve) => (resume = resolve)).then(() =>
    finish(...outcome!)
  )
}

type Message = VFile['messages'][number]

function relocate(
  message: Message,
  {toSource}: BodyDocument,
  section: Section
): Message {
  const {place} = message
  message.place =
    (place &&
      ('start' in place ? mapPosition(place, toSource) : toSource(place))) ??
    section.position
  const start =
    message.place &&
    ('start' in message.place ? message.place.start : message.place)
  message.line = start?.line
  message.column = start?.column
  message.name = [message.file, start?.line, start?.column]
    .filter(Boolean)
    .join(':')
  return message
}
