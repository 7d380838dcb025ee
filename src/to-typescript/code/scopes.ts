import {createHidden} from '../../pipeline/hidden.js'
import {bindingOf} from './hosts.js'
import type {CodeTree, Node} from './tree.js'

const declarators = createHidden<Node[]>()

/** The variables that a block or a loop declares itself. */
function declaratorsIn(scope: Node): Node[] {
  const found =
    declarators.get(scope) ??
    [scope.body, scope.init, scope.left]
      .flat()
      .flatMap((node) => (node?.declaration ?? node)?.declarations ?? [])
  declarators.set(scope, found)
  return found
}

/** The parameter or the variable that a name stands for, if it is declared plainly. */
export function declarationOf(code: CodeTree, name: Node): Node | undefined {
  for (const scope of [...code.outwardFrom(name), code.program]) {
    const found =
      scope.params?.find((one) => bindingOf(one).name === name.name) ??
      declaratorsIn(scope).find(({id}) => id!.name === name.name)
    if (found) return found
  }

  return undefined
}
