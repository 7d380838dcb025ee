import type {Options} from 'prettier'

/** Enough of a file to see its habits. */
const sampleLength = 20_000

/** The Prettier options that a file's own code shows, for where none are set. */
export function styleOf(code: string): Options {
  const sample = code.slice(0, sampleLength)
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0
  const statements =
    sample.match(
      /^[ \t]*(?:import .*['"]|(?:const|let|return) .*[\w)'"]);?\r?$/gm
    ) ?? []
  const bare = statements.filter((line) => !/;\r?$/.test(line)).length

  return {
    singleQuote: count(/[ ([]'[^'"\n]*'/g) > count(/[ ([]"[^'"\n]*"/g),
    useTabs: count(/^\t+\S/gm) > count(/^ {2,}\S/gm),
    semi: bare < 2 || bare <= statements.length / 2
  }
}
