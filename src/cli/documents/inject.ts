// `--inject` keeps a document between two markers of a Markdown file.
import {readFileSync} from 'node:fs'
import GithubSlugger from 'github-slugger'
import type {Heading, Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {causeOf, UsageError} from '../../config/errors.js'
import {plainText, walk} from '../../pipeline/kit.js'
import {decode, encode} from '../../pipeline/source/encoding.js'
import type {Encoding} from '../../pipeline/tree.js'
import {diffOf} from '../files/diff.js'
import {replaceFile} from '../files/write-file.js'
import type {Flags} from '../flags.js'
import type {Terminal} from '../terminal.js'
import {displayPath} from '../work/job.js'

/** A Markdown file, cut at its markers. */
export interface Host {
  file: string
  bytes: Uint8Array
  encoding: Encoding
  /** Up to the end of the opening marker's line. */
  before: string
  /** From the closing marker on. */
  after: string
  lineEnding: string
  /** That of the heading above the markers, or 0. */
  depth: number
  /** The text of the headings above the markers. */
  headings: string[]
  /** What a link may lead to outside the markers. */
  ids: string[]
}

/** The second form is for MDX, which has no HTML comments. */
const marker =
  /(?<=^\uFEFF?)(?:<!-- *(\/?)recomment-api *-->|\{\/\* *(\/?)recomment-api *\*\/\})[ \t]*(\r\n?|\n|$)/gm

/** Its closing line would make a heading of the line above. */
const frontMatter = /^\uFEFF?---\r?\n[^]*?\n---(?=\r?\n)|^\uFEFF/

interface Title {
  offset: number
  depth: number
  words: string
}

function readBlocks(text: string): {
  titles: Title[]
  samples: Array<[number, number]>
} {
  const titles: Title[] = []
  const samples: Array<[number, number]> = []
  const tree = fromMarkdown(
    text.replace(frontMatter, (all) => '\n'.repeat(all.length))
  )

  walk(tree, (node) => {
    const offset = node.position!.start.offset!
    if (node.type === 'code') samples.push([offset, node.position!.end.offset!])
    if (node.type === 'heading')
      titles.push({offset, depth: node.depth, words: plainText(node)})
    if (node.type !== 'html' || node.value.startsWith('<!--')) return
    for (const match of node.value.matchAll(
      /<h([1-6])\b[^>]*>([^]*?)<\/h\1>/gi
    ))
      titles.push({
        offset: offset + match.index,
        depth: Number(match[1]),
        words: match[2]!.replace(/<[^>]*>/g, '').trim()
      })
  })

  return {titles, samples}
}

/** Reads the file, and throws unless it has one pair of markers. */
export function openHost(file: string): Host {
  const fail = (cause: string): never => {
    throw new UsageError(
      `Cannot inject into \`${displayPath(file)}\`: ${cause}.`
    )
  }

  let bytes: Uint8Array

  try {
    bytes = readFileSync(file)
  } catch (error) {
    return fail(causeOf(error))
  }

  const {text, encoding} = decode(bytes)
  const {titles, samples} = readBlocks(text)
  // A marker in a fence is only an example of one.
  const markers = [...text.matchAll(marker)].filter(({index}) =>
    samples.every(([start, end]) => index < start || index >= end)
  )
  const [opener, closer] = markers
  const stray = markers.find(
    (one, at) => at > 1 || Boolean(one[1] ?? one[2]) !== (at === 1)
  )
  const lineOf = ({index}: RegExpExecArray): number =>
    text.slice(0, index).split(/\r\n?|\n/).length
  const expected =
    'Expected one `<!-- recomment-api -->` and then one `<!-- /recomment-api -->`, each alone on its line'

  if (stray)
    return fail(
      `the marker on line ${lineOf(stray)} is out of place. ${expected}`
    )
  if (!opener) return fail(`it has no markers. ${expected}`)
  if (!closer)
    return fail(
      `nothing closes the marker on line ${lineOf(opener)}. ${expected}`
    )

  const before = text.slice(0, opener.index + opener[0].length)
  const after = text.slice(closer.index)
  const above = titles.filter(({offset}) => offset < opener.index)
  const below = titles.filter(({offset}) => offset > closer.index)
  const slugger = new GithubSlugger()

  return {
    file,
    bytes,
    encoding,
    before,
    after,
    lineEnding: opener[3]!,
    depth: above.at(-1)?.depth ?? 0,
    headings: above.map(({words}) => words),
    ids: [
      ...[...above, ...below].map(({words}) => slugger.slug(words)),
      ...((before + after).match(/(?<=\s(?:id|name)=["']|\{#)[^"'}\s]+/g) ?? [])
    ]
  }
}

/** Moves the documents' headings to one level below the host's. That heading is the title of an only document. */
export function fitBelow({depth}: Host, documents: Root[]): void {
  const headings: Heading[] = []
  const [{children = [], data} = {}, second] = documents
  const isTitle = children[0]?.type === 'heading' && children[0].depth === 1
  if (isTitle && !second && !data?.share?.hasOwnTitle) children.shift()

  for (const document of documents)
    walk(document, (node) => node.type === 'heading' && headings.push(node))
  const top = headings.reduce((least, one) => Math.min(least, one.depth), 6)
  for (const heading of headings)
    heading.depth = Math.min(
      6,
      heading.depth - top + depth + 1
    ) as Heading['depth']
}

/**
 * Puts Markdown between the markers, and writes, checks or shows the result.
 *
 * @returns Whether the file was out of date.
 */
export async function inject(
  {file, bytes, encoding, before, after, lineEnding}: Host,
  markdown: string,
  flags: Flags,
  terminal: Terminal
): Promise<boolean> {
  const name = displayPath(file)
  const section = markdown ? `\n${markdown}\n` : ''
  const text = before + section.replace(/\r\n?|\n/g, lineEnding) + after
  const content = Buffer.from(encode(text, encoding))
  const isStale = !content.equals(bytes)

  if (encoding === 'windows-1252' && decode(content).text !== text) {
    throw new UsageError(
      `Cannot inject into \`${name}\`: it is not Unicode, and cannot hold all characters of the document. Save it as UTF-8.`
    )
  }

  if (!flags.write && !flags.check && !flags.diff) {
    terminal.result(content)
    return isStale
  }

  try {
    if (isStale && flags.write) replaceFile(file, content, bytes)
  } catch (error) {
    throw new UsageError(`Cannot write \`${name}\`: ${causeOf(error)}.`)
  }

  if (isStale && flags.diff) terminal.diff(await diffOf(name, bytes, content))
  if (flags.quiet) return isStale
  if (isStale && !flags.diff) terminal.result(`${name}\n`)
  const state = isStale
    ? flags.write
      ? 'was updated'
      : 'is out of date'
    : 'is up to date'
  terminal.report(`The API section of ${name} ${state}.\n`)
  return isStale
}
