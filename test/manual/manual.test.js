import fs from 'node:fs'
import path from 'node:path'
import GithubSlugger from 'github-slugger'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {nodesIn, pageAt, pages, textOf} from '../support/manual.js'

const test = suite('manual')
const packed = [
  'README.md',
  'LICENSE',
  'package.json',
  ...JSON.parse(fs.readFileSync('package.json', 'utf8')).files
]

function anchorsOf({tree}) {
  const slugger = new GithubSlugger()
  return nodesIn(tree, 'heading').map((node) => slugger.slug(textOf(node)))
}

const links = pages.flatMap((page) =>
  nodesIn(page.tree, ['link', 'image', 'definition'])
    .filter(({url}) => !URL.canParse(url))
    .map(({url, position}) => {
      const [file, anchor] = url.split('#')
      return {
        label: `${page.path}:${position.start.line} ${url}`,
        target: file
          ? path.posix.join(path.posix.dirname(page.path), file)
          : page.path,
        from: page.path,
        anchor
      }
    })
)

test('every relative link leads to a packed file, and to a heading that it has', () => {
  const resolves = ({target, anchor}) =>
    fs.existsSync(target) &&
    packed.includes(target.split('/')[0]) &&
    (!anchor || (pageAt(target) && anchorsOf(pageAt(target)).includes(anchor)))

  assert.ok(links.length > 0)
  assert.equal(
    links.filter((link) => !resolves(link)).map(({label}) => label),
    []
  )
})

test('every page is linked from another', () => {
  const isLinked = ({path}) =>
    links.some(({from, target}) => target === path && from !== path)
  assert.equal(
    pages
      .slice(1)
      .filter((page) => !isLinked(page))
      .map(({path}) => path),
    []
  )
})

/** The ways in which the source names a rule. Each captures code that holds its ids. */
const namings = [
  // `ruleId: 'limit'`, `ruleId: keep ? 'a' : 'b'`
  /\bruleId: (?:[^,'}\n]*\?)?\s*('[^,}\n]+)/g,
  // `reporter.doubt(tag, 'needs-code', …)`, `note('all-type')`
  /\b(?:note|doubt)(?:'\])?\(\s*(?:[^,'`\n]+,\s*)?('[^']+')/g,
  // The keys of these tables, which also have the ids that are put together
  /\bconst (?:remedies|typeNotes)\b([^]*?\n})/g,
  // `step = 'write'`, which names the failure of that step
  /\bstep(?:: [^=\n]+)? = ('\w+')/g
]

test('the list of rule ids matches the source', () => {
  const source = ['src', 'presets']
    .flatMap((folder) =>
      fs
        .readdirSync(folder, {recursive: true})
        .map((name) => path.join(folder, name))
    )
    .filter((file) => file.endsWith('.ts'))
    .map((file) => fs.readFileSync(file, 'utf8'))
    .join('\n')
  const listed = nodesIn(pageAt('docs/rules.md').tree, 'listItem').map(
    (item) =>
      /^([a-z-]+) \((?:error|warning|info)\b.*?\): ./.exec(textOf(item))?.[1]
  )
  const named = namings
    .flatMap((naming) => [...source.matchAll(naming)])
    .flatMap(([, code]) => code.match(/(?<=')[a-z][a-z-]*(?=')/g) ?? [])

  assert.ok(named.includes('syntax') && named.includes('dropped-type'))
  assert.equal(
    [...new Set(named)].filter((id) => !listed.includes(id)),
    [],
    'Add an item for each of these rule ids to docs/rules.md.'
  )
  assert.equal(
    listed.filter((id) => !source.includes(`'${id}'`)),
    [],
    'The source has none of these rule ids. Remove them from docs/rules.md.'
  )
})

test.run()
