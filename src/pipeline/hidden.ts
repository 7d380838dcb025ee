/** Its constructor hands `target` on, so that a subclass adds its fields to that. */
class Carrier {
  constructor(target: object) {
    return target
  }
}

export interface Hidden<Value> {
  get(target: object): Value | undefined
  set(target: object, value: Value): void
}

/**
 * Makes a field that any object can carry unseen by clones, JSON and comparison.
 *
 * A WeakMap, or a closure in a getter, would do the same. But the collector only
 * frees what those hold in its rare full passes, and that is each file's tree.
 */
export function createHidden<Value>(): Hidden<Value> {
  class Field extends Carrier {
    #value: Value | undefined

    static get = (target: object): Value | undefined =>
      #value in target ? target.#value : undefined

    static set(target: object, value: Value): void {
      const carrier = #value in target ? target : new Field(target)
      carrier.#value = value
    }
  }

  return {get: Field.get, set: Field.set}
}
