import type {Plugin} from 'unified'
import {
  availableWidth,
  editableComments,
  findTags,
  hasTrait,
  is,
  pluginOptions,
  settingsOf,
  type BlockTag,
  type Root,
  type Rules
} from '../../../pipeline/kit.js'
import {findPrettier, layOut, needsPrettier} from './lay-out.js'
import {createRespeller, type SpelledType} from './respell.js'

export interface NormalizeTypesOptions {
  /** Write `T[]`, `T | null`, `any` and `[name]` for older spellings. Default: true. */
  modernize?: boolean | null | undefined
  /** Put spaces inside the braces around a type. Default: false. */
  padding?: boolean | null | undefined
  /** Also treat a type that follows its name, as in `@param id {string}`. Default: true. */
  afterName?: boolean | null | undefined
  /** `false` leaves alone the types that need Prettier, and makes this synchronous. Default: true. */
  layout?: boolean | null | undefined
  /** Prettier options, over those in the setting `prettier`. */
  prettier?: Readonly<Record<string, unknown>> | null | undefined
}

declare module 'unified' {
  interface Settings {
    normalizeTypes?: NormalizeTypesOptions
  }
}

const rules: Rules<NormalizeTypesOptions> = {
  modernize: is.boolean,
  padding: is.boolean,
  afterName: is.boolean,
  layout: is.boolean,
  prettier: is.object
}

/** A `@default` that is one literal, which is spelled as a type is. */
const literalValue = /^(?:\[.*\]|\{.*\}|'[^']*'|"[^"]*")(?= |$)/

/** Respells and spaces types, and breaks long ones over lines. */
export const normalizeTypes: Plugin<[(NormalizeTypesOptions | null)?], Root> =
  function (given) {
    const {
      modernize = true,
      padding,
      afterName = true,
      layout = true,
      prettier: own
    } = pluginOptions(this, 'normalizeTypes', rules, given)
    const pad = padding ? ' ' : ''
    let respell: ReturnType<typeof createRespeller> | undefined

    return (root, file) => {
      const {tags, printWidth, tabWidth, prettier: shared} = settingsOf(this)
      const prettier = {...shared, ...own}
      respell ??= createRespeller(modernize, {
        quote: prettier.singleQuote ? "'" : '"',
        bracketSpacing: prettier.bracketSpacing !== false
      })
      const hardByWidth = new Map<
        number,
        Array<{tag: BlockTag; spelling: SpelledType}>
      >()

      function normalize(
        tag: BlockTag,
        width: number,
        fixedLines: boolean
      ): void {
        const source = tag.typeExpression!
        const isNamed =
          tag.name !== undefined &&
          tags.get(tag.tag)?.group === 'parameter' &&
          tags.get(tag.tag)?.name === true
        const spelling = respell![isNamed ? 'named' : 'nameless'](source)
        const room = fixedLines ? Infinity : width
        const isHard = needsPrettier(spelling, room)
        if ((fixedLines && source.includes('\n')) || (isHard && !layout)) return
        if (spelling.optional) tag.optional = true
        tag.typeExpression = pad + spelling.text + pad
        if (!isHard) return
        if (!hardByWidth.has(room)) hardByWidth.set(room, [])
        hardByWidth.get(room)!.push({tag, spelling})
      }

      for (const comment of editableComments(root)) {
        const width = availableWidth(comment, printWidth, tabWidth)

        for (const tag of findTags(comment)) {
          if (tag.spacing?.typeLast && !afterName) continue

          if (
            tag.typeExpression !== undefined &&
            tags.get(tag.tag)?.type === true
          ) {
            if (tag.typeExpression.trim())
              normalize(tag, width, Boolean(comment.fixedLines))
            else if (tag.name) tag.typeExpression = undefined
          } else if (tag.value && hasTrait(tags, tag, 'value')) {
            tag.value = tag.value.replace(literalValue, respell.value)
          }
        }
      }

      const pending = Array.from(hardByWidth, async ([room, hard]) => {
        if (!(await findPrettier(file))) return
        const types = await layOut(
          hard.map(({spelling}) => spelling),
          room,
          prettier
        )
        for (const [index, {tag}] of hard.entries())
          tag.typeExpression = pad + types[index]! + pad
      })

      // With no promise, `processSync` works.
      if (pending.length === 0) return undefined
      return Promise.all(pending).then(() => undefined)
    }
  }
