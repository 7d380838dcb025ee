import {encode, type SourceMapSegment} from '@jridgewell/sourcemap-codec'
import type {Map as SourceMap, VFile} from 'vfile'
import {createHidden} from '../hidden.js'
import {createLocator} from '../source/locator.js'
import {applyEdits, type Edit} from './edits.js'

const mapOf = createHidden<() => SourceMap>()

const lazyMap: PropertyDescriptor = {
  configurable: true,
  get(this: VFile) {
    return mapOf.get(this)?.()
  },
  set(this: VFile, map: SourceMap) {
    mapOf.set(this, () => map)
  }
}

/** Sets `file.map`, which is computed if someone reads it. */
export function offerSourceMap(
  file: VFile,
  source: string,
  edits: Edit[]
): void {
  let map: SourceMap | undefined
  mapOf.set(file, () => {
    map ??= createSourceMap(file.basename ?? 'source', source, edits)
    if (file.data.redacted) delete map.sourcesContent
    return map
  })
  Object.defineProperty(file, 'map', lazyMap)
}

const token = /[\p{L}\p{N}_$]+|\S/gu

/** Maps each token of the code, and each word that a comment kept. */
function createSourceMap(
  name: string,
  source: string,
  edits: Edit[]
): SourceMap {
  const inSource = createLocator(source)
  const inOutput = createLocator(applyEdits(source, edits))
  const lines: SourceMapSegment[][] = []
  let from = 0
  let shift = 0

  function add(output: number, original: number): void {
    const [a, b] = [inOutput(output), inSource(original)]
    while (lines.length < a.line) lines.push([])
    lines[a.line - 1]!.push([a.column - 1, 0, b.line - 1, b.column - 1])
  }

  for (const {start, end, text} of [
    ...edits,
    {start: source.length, end: source.length, text: ''}
  ]) {
    for (const {index} of source.slice(from, start).matchAll(token))
      add(from + index + shift, from + index)
    for (const [output, original] of matchWords(text, source.slice(start, end)))
      add(start + shift + output, start + original)
    shift += text.length - (end - start)
    from = end
  }

  return {
    version: 3,
    file: name,
    sources: [name],
    sourcesContent: [source],
    names: [],
    mappings: encode(lines)
  }
}

/** Pairs the nth use of a token with its nth use before. A new one follows its neighbour. */
function matchWords(text: string, old: string): Array<[number, number]> {
  const places = new Map<string, number[]>()

  for (const {0: word, index} of [...old.matchAll(token)].reverse()) {
    if (!places.has(word)) places.set(word, [])
    places.get(word)!.push(index)
  }

  let last = 0

  return Array.from(text.matchAll(token), ({0: word, index}) => {
    if (/[\p{L}\p{N}@]/u.test(word)) last = places.get(word)?.pop() ?? last
    return [index, last]
  })
}
