import type {Declaration, Parameter, Root} from '../../../pipeline/kit.js'

/** A signature may have another indentation than its source. */
const withoutSpace = (comment: string): string => comment.replace(/\s+/g, '')

/** Makes the function that takes these comments out of a piece of the file's code. */
export function createCommentRemover(
  {source}: Root,
  ranges: ReadonlyArray<[number, number]>
): (code: string) => string {
  const comments = new Set(
    ranges.map((range) => withoutSpace(source.text.slice(...range)))
  )

  return function (code) {
    // A `/**` in a string is none of them.
    for (let at = 0; (at = code.indexOf('/**', at)) !== -1;) {
      const end = code.indexOf('*/', at + 2) + 2
      if (!comments.has(withoutSpace(code.slice(at, end)))) at++
      else code = code.slice(0, at) + code.slice(end).trimStart()
    }

    return code
  }
}

const cleanParameter = (
  parameter: Parameter,
  clean: (code: string) => string
): Parameter => ({
  ...parameter,
  ...(parameter.typeExpression && {
    typeExpression: clean(parameter.typeExpression)
  }),
  ...(parameter.default && {default: clean(parameter.default)})
})

/** A copy in which `clean` has been through all source text. */
export function cleanDeclaration(
  declaration: Declaration,
  clean: (code: string) => string
): Declaration {
  const {name, signature, parameters} = declaration
  return {
    ...declaration,
    signature: clean(signature),
    ...(name && {name: clean(name)}),
    ...(parameters && {
      parameters: parameters.map((one) => cleanParameter(one, clean))
    })
  }
}
