import {
  createTag,
  editableComments,
  findTags,
  insertTag,
  parameterOf,
  printBody,
  removeTags,
  type BlockTag,
  type DocComment,
  type Parameter,
  type Root
} from 'recomment'
import type {Plugin} from 'unified'

/** The parameters that a comment's `@param` tags are for, if that is certain. */
function parametersOf(comment: DocComment): Parameter[] | undefined {
  const {parameters, implementation} = comment.documents ?? {}
  // These have parameters of their own.
  if (
    implementation ||
    findTags(comment, 'callback', 'overload', 'typedef').length > 0
  )
    return undefined
  // A destructured parameter has no name, so any tag may be meant for it.
  if (parameters?.some(({name}) => !name)) return undefined
  return parameters?.filter(({name}) => name !== 'this')
}

/** Gives a comment that has `@param` tags one for each parameter, in their order. */
const syncParams: Plugin<[], Root> = () => (tree, file) => {
  for (const comment of editableComments(tree)) {
    const tags = findTags(comment, 'param')
    const [first] = tags
    const parameters = first && parametersOf(comment)
    if (!parameters || tags.some(({name}) => !name || name === 'this')) continue

    // A parameter has several tags if it has members, such as `options.size`.
    const wanted = parameters.flatMap((parameter) => {
      const own = tags.filter((tag) => parameterOf(comment, tag) === parameter)
      return own.length > 0 ? own : [createTag('param', {name: parameter.name})]
    })
    let previous: BlockTag | undefined

    for (const tag of wanted) {
      insertTag(comment, tag, previous ? {after: previous} : {before: first})
      previous = tag
    }

    const isStale = (tag: BlockTag): boolean =>
      tags.includes(tag) && !wanted.includes(tag)

    for (const {name, children, position} of removeTags(comment, isStale)) {
      const message = file.message(
        `Removed \`@param ${name}\`, which names no parameter`,
        {
          place: position,
          source: 'sync-params',
          ruleId: 'stale-param'
        }
      )
      // The report shows this, so the text is not lost.
      message.actual = printBody(tree, children)
    }
  }
}

export default syncParams
