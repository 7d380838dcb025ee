// Compiling the bundle takes longer than formatting a file, so its bytecode is kept.
import fs from 'node:fs'
import path from 'node:path'
import {Script} from 'node:vm'
import {crc32} from 'node:zlib'

/** Set by the build. */
declare const BUNDLE_HASH: string

/** V8 checks its own version and flags, but of the source only the length. */
const stampOf = (file: string): string =>
  `${BUNDLE_HASH}-${fs.statSync(file).mtimeMs}`

/**
 * Bytecode is run unchecked, so it is kept in `node_modules` and never in a shared
 * folder. Whoever can write there can change the package itself.
 */
function cacheOf(file: string): string {
  const root = path.join(file, '../..')
  const isInstalled = path.basename(path.dirname(root)) === 'node_modules'
  const modules = path.join(root, isInstalled ? '..' : 'node_modules')
  const base = `command-${process.version}-${process.arch}.bytecode`
  return path.join(modules, '.cache/recomment', base)
}

interface Kept {
  bytecode: Buffer
  /** The times of the shortest and the longest run that went into it, in milliseconds. */
  runs: number[]
}

/** A multiple of 8, or V8 would copy the rest to align it. */
const headLength = 96

function read(cache: string, stamp: string): Kept | undefined {
  try {
    const bytes = fs.readFileSync(cache)
    const head = bytes.toString('latin1', 0, headLength)
    const [found, sum, ...runs] = head.trimEnd().split(' ')
    const bytecode = bytes.subarray(headLength)
    // V8 would crash on damaged bytecode, such as a power cut leaves.
    return found === stamp && Number(sum) === crc32(bytecode)
      ? {bytecode, runs: runs.map(Number)}
      : undefined
  } catch {
    return undefined
  }
}

function write(cache: string, stamp: string, make: () => Kept): void {
  const temporary = `${cache}.${process.pid}`

  try {
    fs.mkdirSync(path.dirname(cache), {recursive: true})
    // Fails before the work is done, where no one can write.
    fs.writeFileSync(temporary, '')

    try {
      const {bytecode, runs} = make()
      const head = [stamp, crc32(bytecode), ...runs].join(' ')
      fs.appendFileSync(temporary, head.padEnd(headLength))
      fs.appendFileSync(temporary, bytecode)
      fs.renameSync(temporary, cache)
    } finally {
      fs.rmSync(temporary, {force: true})
    }
  } catch {
    // The package may be installed where no one can write.
  }
}

/**
 * V8 compiles a function when it first runs, and drops one that has long been
 * idle. So a run that took much more or much less time than the kept ones may
 * end with more bytecode, which then replaces theirs.
 */
function update(
  cache: string,
  stamp: string,
  script: Script,
  kept: Kept | undefined
): void {
  const time = Math.round(performance.now())
  const runs = kept?.runs ?? []
  const [shortest, longest] = [Math.min(...runs), Math.max(...runs)]
  if (time > shortest / 2 && time < longest * 2) return

  write(cache, stamp, () => {
    const own = script.createCachedData()
    return {
      bytecode: kept && kept.bytecode.length > own.length ? kept.bytecode : own,
      runs: [Math.min(shortest, time), Math.max(longest, time)]
    }
  })
}

/**
 * Runs a script that is all ASCII, and returns its value.
 *
 * @param mayWrite - Whether this thread keeps the bytecode for the next run.
 */
export function runCompiled(file: string, mayWrite: boolean): unknown {
  const {NODE_DISABLE_COMPILE_CACHE, NODE_V8_COVERAGE} = process.env
  const isOn = !NODE_DISABLE_COMPILE_CACHE && !NODE_V8_COVERAGE
  const [cache, stamp] = [cacheOf(file), stampOf(file)]
  const kept = isOn ? read(cache, stamp) : undefined
  const script = new Script(fs.readFileSync(file, 'latin1'), {
    filename: file,
    cachedData: kept?.bytecode
  })
  const taken = script.cachedDataRejected ? undefined : kept

  if (isOn && mayWrite)
    process.once('exit', () => update(cache, stamp, script, taken))

  return script.runInThisContext()
}
