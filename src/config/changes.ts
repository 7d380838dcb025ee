import {readdirSync, statSync} from 'node:fs'
import path from 'node:path'
import {forgetFolders} from './find-up.js'
import {forgetModule} from './modules.js'

/** The files that can decide how the sources below them are formatted. */
export const isConfigName = (name: string): boolean =>
  /^(?:(?:recomment|prettier|oxfmt)\.config\.|\.(?:prettier|oxfmt)rc|\.\w+ignore$|\.editorconfig$|(?:package|\.?biome|deno)\.(?:jsonc?|yaml)$)/.test(
    name
  )

type Stamps = Map<string, string>

/** Some file systems keep times only to this many milliseconds. */
const timeGrain = 2000

const listings = new Map<string, {changed: number; names: string[]}>()

/** A folder is listed again only if it has changed, or may have within one tick of its clock. */
function configNamesIn(folder: string): string[] {
  const changed = statSync(folder).ctimeMs
  const known = listings.get(folder)
  if (known?.changed === changed) return known.names
  const isSettled = Date.now() - changed > timeGrain
  const names = readdirSync(folder).filter(isConfigName)
  if (isSettled) listings.set(folder, {changed, names})
  return names
}

function stampsIn(folder: string): Stamps {
  const stamps: Stamps = new Map()

  try {
    for (const name of configNamesIn(folder)) {
      const file = path.join(folder, name)
      const stats = statSync(file, {throwIfNoEntry: false})
      stamps.set(file, `${stats?.ctimeMs} ${stats?.size}`)
    }
  } catch {
    // An editor's buffer need not be in a folder that exists.
  }

  return stamps
}

const seen = new Map<string, Stamps>()
let generation = 0

/**
 * Forgets the configs that were read if one above `file` has changed. Returns
 * how often that has happened so far.
 */
function noticeChanges(file: string): number {
  for (let at = file; at !== path.dirname(at);) {
    at = path.dirname(at)
    const now = stampsIn(at)
    const before = seen.get(at) ?? now
    seen.set(at, now)

    for (const config of new Set([...before.keys(), ...now.keys()])) {
      if (before.get(config) === now.get(config)) continue
      forgetModule(config)
      forgetFolders()
      generation++
    }
  }

  return generation
}

/** For a process that outlives its configs: a value that is made anew once one changes. */
export function untilConfigChanges<Value>(
  create: () => Value
): (file: string) => Value {
  let made: {generation: number; value: Value} | undefined

  return (file) => {
    const generation = noticeChanges(file)
    if (made?.generation !== generation) made = {generation, value: create()}
    return made.value
  }
}
