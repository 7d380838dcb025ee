import type {Plugin} from 'unified'
import {
  createTag,
  settingsOf,
  useProject,
  type Root
} from '../../../pipeline/kit.js'
import {convertCodeTags} from '../../shared/links.js'
import {unfenceExamples} from './examples.js'
import {createNames} from './names.js'
import {completeLinks, proseToHtml} from './prose.js'
import {convertTags, splitDefinitions} from './tags.js'

/** Writes types, tags, examples and prose as JSDoc 4 reads them. */
export const forJsdoc: Plugin<[], Root> = function () {
  const projectOf = useProject(this)

  return (root, file) => {
    const {tags} = settingsOf(this)
    const names = createNames(projectOf(root, file))

    root.children = root.children.flatMap((whole) => {
      if (whole.verbatim || whole.children.length === 0) return whole
      convertCodeTags(whole)
      completeLinks(whole, names)

      return splitDefinitions(whole, tags).filter((comment) => {
        convertTags(comment, names)
        unfenceExamples(root, comment)
        proseToHtml(root, comment)
        // JSDoc shows the members of a class only if the class has a comment.
        if (
          comment.children.length === 0 &&
          comment.documents?.kind === 'class'
        )
          comment.children.push(createTag('class'))
        return comment.children.length > 0
      })
    })
  }
}
