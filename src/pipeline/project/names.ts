import type {Declaration} from '../tree.js'

/** Splits `a.b#c` before its last part. The owner of a plain name is empty. */
export function splitName(name: string): {
  owner: string
  mark: string
  last: string
} {
  const [, owner = '', mark = '', last = name] =
    /^([^[]*)([.#~])(.+)$/.exec(name) ?? []
  return {owner, mark, last}
}

const hasInstances = ({kind, signature}: Declaration): boolean =>
  kind === 'class' ||
  kind === 'interface' ||
  kind === 'type' ||
  /(?:=|^export default)\s*class\b/.test(signature)

/** What `this` is in a declaration: the class of a method, or a constructor function. */
function ownerOfThis(declaration: Declaration): string | undefined {
  const name = symbolNameOf(declaration)
  if (name === undefined) return undefined
  const {owner, mark} = splitName(name)
  return mark === '#' ? owner : name
}

/** The `name` that the index has for a declaration, if it can have one. */
export function symbolNameOf(declaration: Declaration): string | undefined {
  const {kind, parent, local, modifiers} = declaration
  const isDefault =
    modifiers.includes('default') ||
    /^export default\b/.test(declaration.signature)
  const name = declaration.name ?? (isDefault ? 'default' : undefined)
  if (name === undefined || kind === 'parameter') return undefined

  if (kind === 'assignment') {
    const target = name
      .replace(/\s+/g, '')
      .replace(/\[['"]([\w$]+)['"]\]/g, '.$1')
      .replace('.prototype.', '#')
      .replace(/^module\.exports\b/, 'exports')
    if (!target.startsWith('this.')) return target
    const owner = parent && ownerOfThis(parent)
    return owner && `${owner}#${target.slice('this.'.length)}`
  }

  if (!parent) return name
  const owner = symbolNameOf(parent)
  if (owner === undefined) return undefined
  if (owner === 'global' && parent.kind === 'namespace') return name
  if (owner.endsWith('.prototype')) return `${splitName(owner).owner}#${name}`
  if (local && !parent.local) return `${owner}~${name}`
  if (parent.parameters) return `${owner}~${name}`
  const isInstance = hasInstances(parent) && !modifiers.includes('static')
  return owner + (isInstance ? '#' : '.') + name
}

/** `Base` for `!Base<T>`, as a heritage clause or an `@extends` writes it. */
export const bareTypeName = (type: string): string =>
  type.replace(/^[\s!?]+|\.?<[^]*$|\s+$/g, '')
