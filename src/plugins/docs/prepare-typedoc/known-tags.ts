// The tags of TypeDoc 0.28. A test compares them with its own lists.
import {setOf} from '../../../patterns.js'

/** They take no text: what follows one joins the section before it. */
export const modifierTags = setOf(`abstract alpha beta class disableGroups enum
  event eventProperty expand experimental function hidden hideCategories
  hideconstructor hideGroups ignore inline interface internal namespace overload
  override packageDocumentation primaryExport private protected public readonly
  reexport sealed showCategories showGroups useDeclaredType virtual`)

const blockTags = setOf(`augments author callback category categoryDescription
  default defaultValue deprecated document example expandType extends group
  groupDescription import inheritDoc inlineType jsx license mergeModuleWith
  module param preventExpand preventInline privateRemarks prop property remarks
  return returns satisfies see since sortStrategy summary template this throws
  type typedef typeParam yields`)

export const inlineTags = setOf(
  'include includeCode inheritDoc label link linkcode linkplain'
)

export const typeDocTags = new Set([...modifierTags, ...blockTags])

/** As in `@emoji` or `@ts-ignore`. To TypeDoc, `@__PURE__` and `@scope/name` are text. */
export const isTagName = (name: string): boolean =>
  /^[a-z][a-z\d-]*$/i.test(name)
