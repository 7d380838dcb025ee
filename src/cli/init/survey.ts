import {unified, type Processor} from 'unified'
import {VFile} from 'vfile'
import {
  displayWidth,
  editableComments,
  findTags,
  settingsOf,
  walk,
  type BlockTag,
  type DocComment,
  type Root
} from '../../pipeline/kit.js'
import {
  measureParagraph,
  type MeasuredParagraph
} from '../../pipeline/wrap/shown-width.js'
import {normalizeEmphasis} from '../../plugins/formatting/normalize-emphasis.js'

/** Fewer examples than this may be chance, and are no convention. */
export const leastExamples = 3

/** How often each way of writing something was met. */
export type Tally<Choice> = Map<Choice, number>

/** The paragraphs of some comments, by what they belong to. */
export interface Prose {
  description: MeasuredParagraph[]
  blockTag: MeasuredParagraph[]
}

/** The habits that a project's comments show. */
export interface Survey {
  /** By file. */
  prose: Map<string, Prose>
  /** How many comments have a code block or an example. */
  samples: number
  tags: Tally<string>
  /** The tags that each file has. */
  tagsOfFiles: Array<Set<string>>
  emphasis: Tally<string>
  strong: Tally<string>
  /** Whether a tag with text has more than one space between two of its parts. */
  gaps: Tally<'wide' | 'single'>
  hangs: Tally<number | 'aligned'>
  /** How comments with one line of text are framed. A `long` one has three lines for its length. */
  frames: Tally<'single' | 'multiple' | 'long'>
  /** Where the text of a comment of several lines starts: beside its opener, or below. */
  openers: Tally<'beside' | 'below'>
}

export const createSurvey = (): Survey => ({
  prose: new Map(),
  samples: 0,
  tags: new Map(),
  tagsOfFiles: [],
  emphasis: new Map(),
  strong: new Map(),
  gaps: new Map(),
  hangs: new Map(),
  frames: new Map(),
  openers: new Map()
})

type Settings = ReturnType<typeof settingsOf>

function vote<Choice>(tally: Tally<Choice>, choice: Choice): void {
  tally.set(choice, (tally.get(choice) ?? 0) + 1)
}

/** Between them they mark all true emphasis, and no `__proto__` or glob. */
const markers = (['*', '_'] as const).map((marker) =>
  unified().use(normalizeEmphasis, {emphasis: marker, strong: marker})
)

/** Adds a file's comments to a survey. Throws if it does not parse. */
export function surveyFile(
  survey: Survey,
  processor: Processor,
  file: VFile
): void {
  const root = processor.parse(file) as Root
  const {text} = root.source
  for (const marker of markers) marker.runSync(root, new VFile(text))
  const comments = editableComments(root)

  for (const comment of comments) {
    let hasSample = findTags(comment, 'example').length > 0

    walk(comment, ({type, data, position}) => {
      hasSample ||= type === 'code'
      if ((type === 'emphasis' || type === 'strong') && data?.marker)
        vote(survey[type], text[position!.start.offset!]!)
    })

    if (hasSample) survey.samples++
  }

  surveyLayout(survey, file.path, text, comments, settingsOf(processor))
}

/** Adds all that some comments of a file show, but their emphasis. */
export function surveyLayout(
  survey: Survey,
  path: string,
  text: string,
  comments: DocComment[],
  settings: Settings
): void {
  const prose: Prose = {description: [], blockTag: []}
  survey.prose.set(path, prose)
  const tags = comments.flatMap((comment) => findTags(comment))
  survey.tagsOfFiles.push(new Set(tags.map(({tag}) => tag)))

  for (const comment of comments) {
    const {start, end} = comment.position!
    const lines = text
      .slice(start.offset! - start.column + 1, end.offset)
      .split(/\r\n?|\n/)

    for (const tag of findTags(comment)) surveyTag(survey, tag, settings)
    // Beside code, a comment's lines are not the author's to choose.
    if (comment.fixedLines) continue
    surveyFrame(survey, lines, settings)
    surveyProse(prose, comment, lines, settings)
  }
}

function surveyProse(
  prose: Prose,
  comment: DocComment,
  lines: string[],
  {tabWidth}: Settings
): void {
  const first = comment.position!.start.line

  for (const section of comment.children) {
    walk(section, ({type, position}) => {
      if (type !== 'paragraph' || !position) return
      const {start, end} = position
      const own = lines.slice(start.line - first, end.line - first + 1)
      prose[section.type].push(measureParagraph(own, tabWidth))
    })
  }
}

function surveyTag(survey: Survey, tag: BlockTag, settings: Settings): void {
  if (tag.unreadable) return
  vote(survey.tags, tag.tag)
  const known = settings.tags.get(tag.tag)
  const [body] = tag.children
  const {line} = tag.position!.start
  const {beforeType, beforeName, beforeHyphen, beforeBody} = tag.spacing ?? {}
  const isWide = [beforeType, beforeName, beforeHyphen, beforeBody].some(
    (gap) => /^[ \t]{2,}$/.test(gap ?? '')
  )
  if (known && body && !known.body)
    vote(survey.gaps, isWide ? 'wide' : 'single')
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
  vote(survey.openers, opener!.trim() === '/**' ? 'below' : 'beside')
  const isFramed =
    lines.length === 3 && opener!.trim() === '/**' && closer!.trim() === '*/'
  if (!isFramed) return
  const width = displayWidth(`/${text} */`, settings.tabWidth)
  vote(survey.frames, width <= settings.printWidth ? 'multiple' : 'long')
}
