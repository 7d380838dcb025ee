import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {eitherSourceFile} from './arbitrary.js'
import {projectRoot} from './index.js'

/** Every source that once broke a property. All properties start with these. */
const findsFile = path.join(projectRoot, 'fixtures/fuzz-finds.json')
const finds = JSON.parse(fs.readFileSync(findsFile, 'utf8'))

const {FUZZ_SEED = 1, FUZZ_RUNS} = process.env

/** Checks a property of source files. A long run adds what it finds to the fixture. */
export async function holds(check, sources = eitherSourceFile) {
  const result = await fc.check(fc.asyncProperty(sources, check), {
    seed: Number(FUZZ_SEED),
    numRuns: finds.length + Number(FUZZ_RUNS ?? 300),
    examples: finds.map((source) => [source])
  })
  if (!result.failed) return
  const [source] = result.counterexample

  if (FUZZ_RUNS && !finds.includes(source)) {
    finds.push(source)
    fs.writeFileSync(findsFile, `${JSON.stringify(finds, null, 2)}\n`)
  }

  throw new Error(
    `Seed ${result.seed} found ${JSON.stringify(source)}\n${result.errorInstance}`
  )
}
