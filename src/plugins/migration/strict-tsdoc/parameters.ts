import type {ListItem} from 'mdast'
import {
  appendDescription,
  createTag,
  findTags,
  plainText,
  removeTags,
  type BlockTag,
  type BodyContent,
  type DocComment,
  type TagTable
} from '../../../pipeline/kit.js'
import {
  addSentence,
  bodyOf,
  inlineCode,
  prefixBody,
  text
} from '../../shared/nodes.js'
import type {Reporter} from '../../shared/report.js'
import {isTsdocParameter} from '../../shared/tags.js'

const identifier = /^[A-Za-z_$][\w$]*$/

/** Gives parameters a plain name and a hyphen, and puts the rest into words. */
export function conformParameters(
  comment: DocComment,
  table: TagTable,
  reporter: Reporter
): void {
  const properties = findTags(comment, 'property')
  const tags = findTags(comment).filter(
    (tag) =>
      !tag.unreadable &&
      (isTsdocParameter(table, tag) || properties.includes(tag))
  )
  const parents = new Map<string, BlockTag>()
  const folded = new Set<BlockTag>()

  for (const tag of tags) {
    const name = spellOutFacts(tag)
    const [, parentName, member] =
      /^([A-Za-z_$][\w$]*)(?:\[\])?\.(.+)$/.exec(name) ?? []

    if (!properties.includes(tag) && identifier.test(name)) {
      Object.assign(tag, {name, hyphen: true})
      parents.set(name, tag)
      continue
    }

    folded.add(tag)

    if (parentName && !properties.includes(tag)) {
      let parent = parents.get(parentName)

      if (!parent) {
        parent = createTag('param', {name: parentName, hyphen: true})
        comment.children.splice(comment.children.indexOf(tag), 0, parent)
        parents.set(parentName, parent)
      }

      addItem(parent.children, member!, tag.children)
      parent.spacing = {...parent.spacing, hang: parent.spacing?.hang || '  '}
    } else if (name) {
      reporter.note(
        tag,
        'moved-to-prose',
        `TSDoc has no \`@${tag.tag} ${name}\`, so it is now in the description`
      )
      const [first] = comment.children
      const body = first?.type === 'description' ? first.children : []
      addItem(body, name, tag.children)
      if (first?.type !== 'description') appendDescription(comment, body)
    } else {
      reporter.doubt(
        tag,
        'nameless-parameter',
        `Dropped a \`@${tag.tag}\` that has no name, and kept its text`
      )
      appendDescription(comment, tag.children)
    }
  }

  removeTags(comment, (tag) => folded.has(tag))
}

/** Moves brackets, a default and dots into the text, and returns the bare name. */
function spellOutFacts(tag: BlockTag): string {
  const {name = '', optional, default: value} = tag
  tag.children = bodyOf(tag)
  const words = plainText(tag)

  if (value) {
    if (
      !/\bdefault/i.test(words) ||
      !words.includes(value.replace(/^["']|["']$/g, ''))
    ) {
      addSentence(
        tag.children,
        text('Defaults to '),
        inlineCode(value),
        text('.')
      )
    }
  } else if (optional && !/\boptional/i.test(words)) {
    prefixBody(tag.children, text('Optional.'))
  }

  if (name.startsWith('...')) prefixBody(tag.children, text('Rest parameter.'))
  Object.assign(tag, {
    optional: undefined,
    default: undefined,
    value: undefined
  })
  // Text below a hyphen may have been wrapped there by the last run.
  const isBelowHyphen = tag.hyphen && tag.spacing?.beforeBody?.includes('\n')
  if (tag.spacing && tag.children[0]?.type === 'paragraph' && !isBelowHyphen)
    tag.spacing.beforeBody = undefined
  return name.replace(/^\.\.\.|[-:,.]+$/g, '')
}

function addItem(
  body: BodyContent[],
  name: string,
  children: BodyContent[]
): void {
  prefixBody(
    children,
    inlineCode(name),
    ...(children.length > 0 ? [text(':')] : [])
  )
  const item: ListItem = {type: 'listItem', spread: false, children}
  const last = body.at(-1)
  if (last?.type === 'list' && !last.ordered) last.children.push(item)
  else
    body.push({type: 'list', ordered: false, spread: false, children: [item]})
}
