import type {Plugin} from 'unified'
import {
  availableWidth,
  dedent,
  editableComments,
  findTags,
  is,
  plainText,
  pluginOptions,
  printBody,
  settingsOf,
  writtenName,
  type BlockTag,
  type Root,
  type Rules,
  type TagTable
} from '../../pipeline/kit.js'
import {titleOf} from '../shared/examples.js'
import {hasMarginInString} from '../formatting/format-code/script-text.js'

export interface IndentBodiesOptions {
  /** Spaces before the following lines of a tag. Default: 2. */
  hang?: number | null | undefined
  /** Tags whose text starts on the next line. Default: `remarks` and `privateRemarks`. */
  below?: readonly string[] | null | undefined
  /** Tags whose following lines are not indented. Default: `description`. */
  flush?: readonly string[] | null | undefined
  /** Put the code of an `@example` below it, one level in. Default: true. */
  examples?: boolean | null | undefined
}

declare module 'unified' {
  interface Settings {
    indentBodies?: IndentBodiesOptions
  }
}

const rules: Rules<IndentBodiesOptions> = {
  hang: is.integer(0),
  below: is.listOf(is.string),
  flush: is.listOf(is.string),
  examples: is.boolean
}

/** Starts the text of each tag beside it, and indents the lines that follow alike. */
export const indentBodies: Plugin<[(IndentBodiesOptions | null)?], Root> =
  function (given) {
    const options = pluginOptions(this, 'indentBodies', rules, given)
    const {
      hang = 2,
      below = ['remarks', 'privateRemarks'],
      flush = ['description'],
      examples = true
    } = options

    return (root) => {
      const {tags, printWidth, tabWidth, prettier} = settingsOf(this)

      for (const comment of editableComments(root)) {
        if (comment.fixedLines) continue
        const room = availableWidth(comment, printWidth, tabWidth)

        for (const tag of findTags(comment)) {
          if (tag.unreadable || !tags.has(tag.tag)) continue
          const spacing = (tag.spacing ??= {})
          spacing.indent = undefined
          if (spacing.beforeType?.includes('\n')) spacing.beforeType = undefined
          if (spacing.beforeName?.includes('\n')) spacing.beforeName = undefined
          spacing.equals = undefined

          if (tags.get(tag.tag)!.body === 'example') {
            if (examples && tag.value?.trim())
              indentExample(tag, prettier.useTabs ? '\t' : ' '.repeat(tabWidth))
          } else if (tag.children.length > 0 && !isFragile(root, tag)) {
            if (!hasHyphenBelow(tag, room))
              spacing.beforeBody = gapOf(
                tag,
                below.includes(tag.tag) || isCrowded(tag, room),
                tags
              )
            spacing.hang = ' '.repeat(flush.includes(tag.tag) ? 0 : hang)
            spacing.aligned = undefined
          }
        }
      }
    }
  }

/**
 * Whether a list starts on the line of its tag and goes on after a blank line.
 * Indenting that further would turn the rest into code.
 */
const isFragile = (root: Root, {children, spacing}: BlockTag): boolean =>
  children[0]!.type === 'list' &&
  !spacing?.beforeBody?.includes('\n') &&
  /^.*\n[ \t]*\n/.test(printBody(root, children))

/** The head, all of its lines together, leaves no room for the first word. */
function isCrowded(tag: BlockTag, room: number): boolean {
  const [first] =
    tag.children[0]?.type === 'paragraph' ? tag.children[0].children : []
  if (tag.hyphen || tag.typeExpression === undefined || first?.type !== 'text')
    return false
  // After `@type {T}`, the first word is mostly the name of a variable, which
  // belongs beside its type.
  if (tag.tag === 'type') return false
  // Below the tag, other characters might open a list or a heading.
  const word = /^[\p{L}(]\S*/u.exec(first.value)?.[0]
  return word !== undefined && !fitsAfterHead(word, tag, room)
}

/** The hyphen found no room beside the head, and reads as a list on the next line. */
const hasHyphenBelow = (tag: BlockTag, room: number): boolean =>
  tag.children[0]!.type === 'list' &&
  tag.spacing!.beforeBody === '\n' &&
  !fitsAfterHead('-', tag, room)

const fitsAfterHead = (word: string, tag: BlockTag, room: number): boolean =>
  [
    `@${tag.tag}`,
    tag.typeExpression === undefined ? '' : `{${tag.typeExpression}}`,
    writtenName(tag),
    word
  ]
    .filter(Boolean)
    .join(' ').length < room

function gapOf(
  tag: BlockTag,
  startsBelow: boolean,
  table: TagTable
): string | undefined {
  const old = tag.spacing!.beforeBody
  if (startsBelow && /^[\p{L}(`[{]/u.test(plainText(tag.children[0]!)))
    return '\n'
  if (tag.tag === 'description') return old
  if (old?.includes('\n') && tag.children[0]!.type !== 'paragraph')
    return '\n\n'
  // An author's blank line below the head stays, except in a tag with a
  // default, where the text below may be the note of `describeDefaults`.
  if (old?.includes('\n\n') && tag.default === undefined) return '\n\n'
  if (old?.includes('\n')) return opensLikeMarkup(tag, table) ? '\n' : undefined
  return old
}

/** Beside its tag, this text would be read as a type, a name or a hyphen. */
function opensLikeMarkup(
  {children: [first], typeExpression, name, tag}: BlockTag,
  table: TagTable
): boolean {
  const [node] = first?.type === 'paragraph' ? first.children : []
  const lacksName = name === undefined && Boolean(table.get(tag)?.name)
  return (
    lacksName ||
    (typeExpression === undefined &&
      node?.type === 'text' &&
      node.value.startsWith('{'))
  )
}

function indentExample(tag: BlockTag, indent: string): void {
  // Moving the lines of a template literal would change its string.
  if (hasMarginInString(tag.value!)) return
  const isBelow = tag.spacing!.beforeBody?.includes('\n')
  // Below the tag, a title would be taken for code.
  const caption =
    /^<caption>.*<\/caption>/.exec(tag.value!)?.[0] ?? titleOf(tag)
  const rest = tag.value!.slice(caption?.length)
  // If code starts beside the tag, the parser has already taken the common
  // indentation off its later lines.
  const code = isBelow || caption ? dedent(rest) : rest.trim()
  tag.value = caption ? `${caption}${code && '\n'}${code}` : code
  Object.assign(tag.spacing!, {beforeBody: caption ? ' ' : '\n', hang: indent})
}
