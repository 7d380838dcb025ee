// Reading for a conversion, which needs the types of comments that formatting leaves alone.
import type {Parser} from 'unified'
import type {VFile} from 'vfile'
import {findTags, type DocComment, type Root} from '../pipeline/kit.js'
import type {ParserName} from '../pipeline/settings.js'
import {encode} from '../pipeline/source/encoding.js'
import {parseEstree, startOf} from '../pipeline/source/estree.js'
import {rangeOf} from './conversion.js'

/** TypeScript reads the types after `/***` too, which is otherwise taken for a banner. */
function isTypedBanner(comment: DocComment, text: string): boolean {
  const {start} = rangeOf(comment)
  return (
    /^\/\*{3}\s/.test(text.slice(start, start + 5)) &&
    findTags(comment).some((tag) => tag.typeExpression !== undefined)
  )
}

export function readForConversion(
  parse: Parser,
  file: VFile,
  parser: ParserName
): Root {
  const root = parse(String(file), file) as Root
  const {text: source, encoding, ignored, comments} = root.source
  let text = source

  for (const comment of root.children) {
    if (!isTypedBanner(comment, source)) continue
    const {start} = rangeOf(comment)
    text = `${text.slice(0, start)}/** ${text.slice(start + '/***'.length)}`
  }

  if (text === source && ignored.length === 0) return root
  // Without the other comments, the parser sees no `// prettier-ignore`.
  const starts = new Set(comments.map(([start]) => start))
  const estree = parseEstree(text, ['jsx'], parser)
  file.value = encode(text, encoding)
  file.data.estree = {
    ...estree.program(),
    comments: estree.comments.filter((one) => starts.has(startOf(one)))
  }
  const again = parse(text, file) as Root
  delete file.data.estree
  return again
}
