// Holds properties to generated sources. Each source goes through all of its
// properties in turn, so that it is generated once and they can share results.
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {projectRoot} from './index.js'

/** Every source that once broke a property. All properties start with these. */
const findsFile = path.join(projectRoot, 'fixtures/fuzz-finds.json')
const readFinds = () => JSON.parse(fs.readFileSync(findsFile, 'utf8'))

const {FUZZ_SEED = 1, FUZZ_RUNS, FUZZ_ONLY = ''} = process.env
const seed = Number(FUZZ_SEED)

/** A property that has failed this often is not tried again. */
const maxFailures = 8

function keep(source) {
  const finds = [...new Set([...readFinds(), source])]
  fs.writeFileSync(findsFile, `${JSON.stringify(finds, null, 2)}\n`)
}

/** The smallest form of a generated source that fails, as far as 5 seconds go. */
async function shrink({sources, check}, index) {
  const {counterexample} = await fc.check(fc.asyncProperty(sources, check), {
    seed,
    path: String(index),
    numRuns: 1,
    interruptAfterTimeLimit: 5000
  })
  return counterexample?.[0]
}

const errorOf = async ({check}, source) => {
  try {
    await check(source)
  } catch (error) {
    return error
  }
}

/** Remembers what a function gave for the last few sources. */
export function shared(compute) {
  const results = new Map()

  return (source) => {
    if (results.size > 8) results.clear()
    if (!results.has(source)) results.set(source, compute(source))
    return results.get(source)
  }
}

/**
 * Gives `holds(name, check, sources)`, which adds a property to a suite. A long
 * run tells of each find at once, adds it to the fixture, and goes on.
 */
export function properties(test, {sources: usual, runs, keepsFinds = true}) {
  const all = []

  async function tryAll(group, source, index) {
    for (const property of group) {
      const {name, failures} = property
      if (failures.length >= maxFailures) continue
      const error = await errorOf(property, source)
      if (!error) continue
      const isNew = index !== undefined
      const found = (isNew && (await shrink(property, index))) || source
      failures.push(`Seed ${seed} found ${JSON.stringify(found)}\n${error}`)
      if (!FUZZ_RUNS) continue
      console.error(`${name}: ${JSON.stringify(found)}`)
      if (keepsFinds) keep(found)
    }
  }

  test.before(async () => {
    const numRuns = Number(FUZZ_RUNS ?? runs)
    for (const source of keepsFinds ? readFinds() : [])
      await tryAll(all, source)

    for (const sources of new Set(all.map(({sources}) => sources))) {
      const group = all.filter((property) => property.sources === sources)
      const generated = fc.sample(sources, {seed, numRuns})
      for (const [index, source] of generated.entries()) {
        await tryAll(group, source, index)
        if (index % 2000 === 1999)
          console.error(
            `Seed ${seed}: ${index + 1} cases of ${group.length} properties`
          )
      }
    }
  })

  return (name, check, sources = usual) => {
    if (!new RegExp(FUZZ_ONLY).test(name)) return
    const failures = []
    all.push({name, check, sources, failures})

    test(name, () => {
      if (failures.length > 0) throw new Error(failures.join('\n'))
    })
  }
}
