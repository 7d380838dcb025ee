import {unified, type Processor} from 'unified'
import {VFile} from 'vfile'
import {
  displayWidth,
  editableComments,
  findTags,
  settingsOf,
  walk,
  type AnyNode,
  type BlockTag,
  type DocComment,
  type Root
} from '../../pipeline/kit.js'
import {normalizeEmphasis} from '../../plugins/formatting/normalize-emphasis.js'

/** How often each way of writing something was met. */
export type Tally<Choice> = Map<Choice, number>

export interface ProseLine {
  width: number
  /** Its paragraph goes on below. */
  isWrapped: boolean
}

/** The habits that a project's comments show. */
export interface Survey {
  /** By file, for each comment, its lines of prose. */
  prose: Map<string, ProseLine[][]>
  tags: Tally<string>
  emphasis: Tally<string>
  strong: Tally<string>
  hangs: Tally<number | 'aligned'>
  /** How comments with one line of text are framed. A `long` one has three lines for its length. */
  frames: Tally<'single' | 'multiple' | 'long'>
}

export const createSurvey = (): Survey => ({
  prose: new Map(),
  tags: new Map(),
  emphasis: new Map(),
  strong: new Map(),
  hangs: new Map(),
  frames: new Map()
})

type Settings = ReturnType<typeof settingsOf>

function vote<Choice>(tally: Tally<Choice>, choice: Choice): void {
  tally.set(choice, (tally.get(choice) ?? 0) + 1)
}

/** Between them they mark all true emphasis, and no `__proto__` or glob. */
const markers = (['*', '_'] as const).map((marker) =>
  unified().use(normalizeEmphasis, {emphasis: marker, strong: marker})
)

/** A line with a URL or the like is as long as it has to be. */
const unbreakable = /\S{40}/

/** Adds a file's comments to a survey. Throws if it does not parse. */
export function surveyFile(
  survey: Survey,
  processor: Processor,
  file: VFile
): void {
  const root = processor.parse(file) as Root
  const settings = settingsOf(processor)
  const {text} = root.source
  const prose: ProseLine[][] = []
  survey.prose.set(file.path, prose)
  for (const marker of markers) marker.runSync(root, new VFile(text))

  for (const comment of editableComments(root)) {
    const {start, end} = comment.position!
    const lines = text
      .slice(start.offset! - start.column + 1, end.offset)
      .split(/\r\n?|\n/)

    walk(comment, ({type, data, position}) => {
      if ((type === 'emphasis' || type === 'strong') && data?.marker)
        vote(survey[type], text[position!.start.offset!]!)
    })

    for (const tag of findTags(comment)) surveyTag(survey, tag, settings)
    // Beside code, a comment's lines are not the author's to choose.
    if (comment.fixedLines) continue
    surveyFrame(survey, lines, settings)
    prose.push(proseLines(comment, lines, settings))
  }
}

function proseLines(
  comment: DocComment,
  lines: string[],
  {tabWidth}: Settings
): ProseLine[] {
  const first = comment.position!.start.line
  const prose: ProseLine[] = []

  walk(comment, ({type, position}: AnyNode) => {
    if (type !== 'paragraph' || !position) return

    for (let line = position.start.line; line <= position.end.line; line++) {
      const text = lines[line - first]?.trimEnd() ?? ''
      if (unbreakable.test(text)) continue
      const isWrapped = line < position.end.line
      prose.push({width: displayWidth(text, tabWidth), isWrapped})
    }
  })

  return prose
}

function surveyTag(survey: Survey, tag: BlockTag, settings: Settings): void {
  if (tag.unreadable) return
  vote(survey.tags, tag.tag)
  const known = settings.tags.get(tag.tag)
  const [body] = tag.children
  const {line} = tag.position!.start
  const runsOn =
    body?.type === 'paragraph' &&
    body.position?.start.line === line &&
    body.position.end.line > line
  if (!known || known.body || !runsOn) return
  const {aligned, hang = ''} = tag.spacing ?? {}
  vote(
    survey.hangs,
    aligned ? 'aligned' : displayWidth(hang, settings.tabWidth)
  )
}

function surveyFrame(
  survey: Survey,
  lines: string[],
  settings: Settings
): void {
  if (lines.length === 1) return vote(survey.frames, 'single')
  const [opener, text, closer] = lines
  const isFramed =
    lines.length === 3 && opener!.trim() === '/**' && closer!.trim() === '*/'
  if (!isFramed) return
  const width = displayWidth(`/${text} */`, settings.tabWidth)
  vote(survey.frames, width <= settings.printWidth ? 'multiple' : 'long')
}
