import type {TagTable} from '../tags.js'
import type {Source} from '../tree.js'
import {createNameTest, type IsName} from '../wrap/sentences.js'
import {hangsOfFile, type Hang} from './hangs.js'

/** How a file's author writes. Each answer is worked out on first use. */
export interface Habits {
  /** The commonest first. */
  hangs(): Hang[]
  isName: IsName
}

export function habitsOf(source: Source, tags: TagTable): Habits {
  let hangs: Hang[] | undefined

  return {
    hangs: () => (hangs ??= hangsOfFile(source, tags)),
    isName: createNameTest(source.text)
  }
}
