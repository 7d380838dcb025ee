import {Buffer} from 'node:buffer'
import {existsSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import remapping, {type SourceMapInput} from '@jridgewell/remapping'
import {FlattenMap, type TraceMap} from '@jridgewell/trace-mapping'
import type {VFile} from 'vfile'
import {causeOf} from '../../config/errors.js'
import {readText} from '../../config/find-up.js'
import {relativePath} from '../../config/paths.js'
import {isComponent} from '../../pipeline/source/components.js'
import {decode, encode} from '../../pipeline/source/encoding.js'
import {writeOutput} from './write-file.js'

/** Only line comments may follow a link, which tells it from one in a string. */
const link =
  /(?<=\/[/*][#@] ?sourceMappingURL=)[^\s'"`*]+(?=[ \t]*(?:\*\/\s*|[\r\n]\s*|$)(?:\/\/.*(?:[\r\n]\s*|$))*$)/

/** Writes a result and its map, which leads through any map that the source has. */
export function writeWithMap(
  source: string,
  target: string,
  content: string | Uint8Array,
  file: VFile
): void {
  const {text, encoding} = decode(content)
  const folder = path.dirname(target)
  let map: object = {...file.map, sources: [relativePath(folder, source)]}

  try {
    const own = ownMapOf(source, link.exec(text)?.[0], folder)
    if (own)
      map = remapping(
        [map as SourceMapInput, own as SourceMapInput],
        () => null,
        // The first sources have the private text too.
        {excludeContent: Boolean(file.data.redacted)}
      )
  } catch (error) {
    file.message(
      `Cannot use this file's own map, so the new one ends here: ${causeOf(error)}`,
      {source: 'recomment', ruleId: 'source-map'}
    )
  }

  // In a component, a link would be text on the page.
  const linked = isComponent(source)
    ? content
    : encode(withLink(text, `${path.basename(target)}.map`), encoding)
  writeOutput(target, linked, source)
  writeOutput(`${target}.map`, JSON.stringify(map))
}

function withLink(text: string, name: string): string {
  const url = encodeURIComponent(name).replace(/['*]/g, (mark) =>
    mark === '*' ? '%2A' : '%27'
  )
  if (link.test(text)) return text.replace(link, url)
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const gap = /(?:^|[\r\n])$/.test(text) ? '' : newline
  return `${text}${gap}//# sourceMappingURL=${url}${newline}`
}

/** The map that a source links to or has beside it, with its sources as seen from `folder`. */
function ownMapOf(
  source: string,
  url: string | undefined,
  folder: string
): TraceMap | undefined {
  const read = (json: string, place: string): TraceMap =>
    new FlattenMap(
      json,
      relativePath(folder, place).replace(/[#?]/g, encodeURIComponent)
    )

  if (url?.startsWith('data:')) {
    const data = decodeURIComponent(url.slice(url.indexOf(',') + 1))
    const isBase64 = /^[^,]*;base64,/.test(url)
    return read(isBase64 ? String(Buffer.from(data, 'base64')) : data, source)
  }

  const place = url ? new URL(url, pathToFileURL(source)) : undefined
  const beside = `${source}.map`
  if (place?.protocol !== 'file:' && existsSync(beside))
    return read(readText(beside), beside)
  if (!place) return undefined
  if (place.protocol !== 'file:') throw new Error('it is not a local file')
  return read(readText(fileURLToPath(place)), fileURLToPath(place))
}
