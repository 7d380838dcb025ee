import type {Plugin} from 'unified'
import {
  candidateComments,
  createTagTest,
  is,
  pluginOptions,
  preferredSpelling,
  setGaps,
  settingsOf,
  withoutAt,
  type BlockTag,
  type Root,
  type Rules,
  type Section,
  type TagTable
} from '../../../pipeline/kit.js'
import {
  areTabbed,
  columnsOf,
  createPaddingTest,
  paddingOf,
  realign
} from './columns.js'

export interface NormalizeTagsOptions {
  /**
   * Your own spellings, over the built-in ones, such as `{virtual: 'abstract'}`.
   * `{returns: 'return'}` turns a built-in one around, and `{arg: 'arg'}` off.
   */
  synonyms?: Readonly<Record<string, string>> | null | undefined
  /**
   * Spaces between tag, type, name and text, or `false` to keep them. Default:
   * one, except that tags which are lined up stay so.
   */
  spacing?: number | boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    normalizeTags?: NormalizeTagsOptions
  }
}

const rules: Rules<NormalizeTagsOptions> = {
  synonyms: is.recordOf({
    expected: 'the name of a tag',
    accepts: (value) =>
      typeof value === 'string' && /^@?[A-Za-z_$][\w$-]*$/.test(value)
  }),
  spacing: is.either(is.integer(1), is.boolean)
}

/** Two spaces after a word, a tab, or a brace that touches its neighbour and closes no inline tag. */
const unevenSpace = /\S {2}|\t|@[\w$-]+\{|\}(?<!\{@\w+ [^{}'"\n]*\})[^ \n]/

/** Whether there is anything but single spaces between the words from the first block tag on. */
function isUneven(text: string): boolean {
  const first = text.search(/(?<!\S)@/)
  if (first === -1) return false
  return text.includes('\n @') || unevenSpace.test(text.slice(first))
}

/** Gives each tag its preferred spelling, and even spacing. */
export const normalizeTags: Plugin<[(NormalizeTagsOptions | null)?], Root> =
  function (given) {
    const {synonyms = {}, spacing} = pluginOptions(
      this,
      'normalizeTags',
      rules,
      given
    )
    const own = new Map(
      Object.entries(synonyms).map(([from, to]) => [
        withoutAt(from),
        withoutAt(to)
      ])
    )
    const targets = new Set(own.values())
    const gap = ' '.repeat(Number(spacing ?? 1))
    if (own.size > 0) readAsTargets(this, own)
    const tagsOf = (): TagTable => settingsOf(this).tags

    function respell(tag: string): string {
      const usual = targets.has(tag) ? tag : preferredSpelling(tagsOf(), tag)
      return own.get(tag) ?? own.get(usual) ?? usual
    }

    const hasSynonym = createTagTest(this, (tag) => respell(tag) !== tag)
    const takesAll = own.size > 0 || gap.length > 1
    const mayMatter = (text: string): boolean =>
      text.includes('@') && (takesAll || hasSynonym(text) || isUneven(text))

    /** Respells a comment's tags and lines them up again. Returns the tags if they are not in columns. */
    function respellAll(nodes: BlockTag[]): BlockTag[] {
      const columns = spacing === undefined ? columnsOf(nodes) : []
      for (const node of nodes) node.tag = respell(node.tag)
      realign(columns)
      const isLinedUp =
        columns.length > 0 || (spacing === undefined && areTabbed(nodes))
      return isLinedUp ? [] : nodes
    }

    return (root) => {
      const comments = candidateComments(root, mayMatter).map(({children}) =>
        readableTags(children)
      )
      const loose = comments.flatMap(respellAll)
      if (!gap) return
      const isHabit = createPaddingTest(spacing === undefined ? comments : [])

      for (const node of loose) {
        if (!tagsOf().has(node.tag)) continue
        const kept = isHabit(node) && paddingOf(node)
        setGaps(node, gap)
        if (kept) node.spacing![kept.gap] = kept.spaces
      }
    }
  }

const readableTags = (sections: Section[]): BlockTag[] =>
  sections.filter(
    (node): node is BlockTag => node.type === 'blockTag' && !node.unreadable
  )

/** Has the parser read a user's synonym as it reads the tag that it stands for. */
function readAsTargets(
  processor: Parameters<typeof settingsOf>[0],
  own: Map<string, string>
): void {
  const data = processor.data()
  const {tags} = settingsOf({data: () => data} as typeof processor)
  const definitions = {...data.settings?.tags}

  for (const [from, to] of own) {
    const [source, target] = [tags.get(from), tags.get(to)]
    if (target && source?.tag !== target.tag) {
      const {type = false, name = false, bareType = false, body} = target
      definitions[from] = {type, name, bareType, body, synonyms: []}
    }
  }

  data.settings = {...data.settings, tags: definitions}
}
