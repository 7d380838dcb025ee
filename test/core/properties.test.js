import fc from 'fast-check'
import {parseSync} from 'oxc-parser'
import {
  candidateComments,
  editableComments,
  normalizeEmphasis,
  normalizeTags,
  tidyGutter,
  walk,
  wrap
} from 'recomment'
import recommended from 'recomment/presets/recommended'
import {unified} from 'unified'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {
  blocksFile,
  eitherSourceFile,
  longSourceFile,
  tidySourceFile
} from '../support/arbitrary.js'
import {properties, shared} from '../support/fuzz.js'
import {pipeline} from '../support/index.js'

const test = suite('properties')
const holds = properties(test, {sources: eitherSourceFile, runs: 300})

const formatWith = (processor) =>
  shared((value) => processor.process({path: 'a.js', value}))

/** The syntax tree of a file, and the text between its doc comments. */
const codeOf = shared((text) => {
  const {program, comments, errors} = parseSync('a.js', text)
  let code = text

  for (const {start, end, value, type} of comments.toReversed()) {
    if (type === 'Block' && value[0] === '*')
      code = `${code.slice(0, start)}\0${code.slice(end)}`
  }

  return {
    errors: errors.length,
    // A comment that a preset adds or removes takes its line with it.
    code: code
      .replace(/(?<=^|[\r\n])[ \t]*\0[ \t]*(?:\r\n?|\n)/g, '')
      .replaceAll('\0', ''),
    tree: JSON.stringify(program, (key, value) =>
      key === 'start' || key === 'end' ? 0 : value
    )
  }
})

const wordsOf = (text) => text.replace(/@\w+/g, '').match(/\p{L}+/gu)

const bare = pipeline()

holds('parse and stringify is the identity', async (source) =>
  assert.is(String(await bare.process({path: 'a.js', value: source})), source)
)

holds('a tree that went through JSON prints the same', async (source) => {
  const tree = JSON.parse(
    JSON.stringify(bare.parse({path: 'a.js', value: source}))
  )
  assert.is(pipeline().stringify(tree), source)
})

const presetOf = async (name) =>
  unified().use((await import(`recomment/presets/${name}`)).default)

const formats = {
  recommended: formatWith(await presetOf('recommended')),
  'recommended with fill': formatWith(
    (await presetOf('recommended')).use(wrap, {style: 'fill'})
  )
}

for (const [name, format] of Object.entries(formats)) {
  holds(`${name} keeps every word`, async (source) =>
    assert.equal(wordsOf(String(await format(source))), wordsOf(source))
  )
}

for (const name of [
  'jsdoc',
  'tsdoc',
  'docs',
  'closure-to-tsdoc',
  'closure-to-jsdoc'
])
  formats[name] = formatWith(await presetOf(name))

for (const [name, format] of Object.entries(formats)) {
  holds(`${name} keeps the code, and one run is enough`, async (source) => {
    const once = String(await format(source))
    assert.equal(codeOf(once), codeOf(source))
    assert.is(String(await format(once)), once)
  })
}

const countsOf = (text) =>
  (text.toLowerCase().match(/\p{L}+/gu) ?? []).reduce(
    (counts, word) => counts.set(word, (counts.get(word) ?? 0) + 1),
    new Map()
  )

holds('jsdoc loses no word', async (source) => {
  const countIn = (text) => countsOf(text.replace(/@\w+|Array</g, ''))
  const kept = countIn(String(await formats.jsdoc(source)))
  for (const [word, count] of countIn(source))
    assert.ok(kept.get(word) >= count, word)
})

// These drop types, tags and HTML, so only the words of the prose are counted.
for (const name of ['tsdoc', 'docs', 'closure-to-tsdoc', 'closure-to-jsdoc']) {
  holds(`${name} reports each word that it drops`, async (source) => {
    const file = await formats[name](source)
    const told = [file, ...file.messages.map(({actual}) => actual)].join('\n')
    const countIn = (text, word) => text.split(word).length

    for (const word of ['quick', 'brown', 'fox', 'jumps', 'lazy', 'dog'])
      assert.ok(countIn(told, word) >= countIn(source, word), word)
  })
}

/** A processor looks at the switch when it first reads a file. */
function withoutShortcuts(processor) {
  process.env.RECOMMENT_NO_SHORTCUTS = '1'

  try {
    processor.parse('')
    return processor
  } finally {
    delete process.env.RECOMMENT_NO_SHORTCUTS
  }
}

test('without shortcuts, no comment stays unread', () => {
  const countIn = (processor) =>
    candidateComments(processor.parse('/** a */'), () => false).length
  assert.equal([pipeline(), withoutShortcuts(pipeline())].map(countIn), [0, 1])
})

/** Makes a plugin that edits each section with `fox` in it. */
const editing = (edit) => () => (root) => {
  const hasFox = (text) => text.includes('fox')
  const sections = candidateComments(root, hasFox)
    .flatMap(({children}) => children)
    .filter(({position: {start, end}}) =>
      hasFox(root.source.text.slice(start.offset, end.offset))
    )
  sections.forEach(edit)
}

const skipping = {
  recommended: [],
  'other markers and gaps': [
    [normalizeEmphasis, {emphasis: '*', strong: '_'}],
    [normalizeTags, {spacing: 2}]
  ],
  'a narrower wrap': [[wrap, {printWidth: 60}]],
  'a wider wrap and a given hang': [[wrap, {printWidth: 90, hangingIndent: 4}]],
  'no layout': [
    [wrap, false],
    [tidyGutter, false]
  ],
  'a plugin that writes markup': [
    editing((section) =>
      walk(section, (node) => {
        if (node.type === 'text')
          node.value = node.value.replace('fox', '*fox*\n@b */')
      })
    )
  ],
  'a plugin that adds words': [
    editing((section) =>
      walk(section, (node) => {
        if (node.type === 'text')
          node.value = node.value.replace('fox', 'old red fox')
      })
    )
  ],
  'a plugin that moves blocks between sections': [
    editing((section, index, all) => {
      if (index > 0) all[index - 1].children.push(...section.children.splice(0))
    })
  ]
}

const framedSourceFile = fc.oneof(
  tidySourceFile,
  longSourceFile,
  longSourceFile
)

async function outcomeOf(processor, value) {
  const file = await processor.process({path: 'a.js', value})
  return [String(file), file.messages.map(String)]
}

for (const [name, plugins] of Object.entries(skipping)) {
  const lazy = unified().use(recommended).use(plugins).freeze()
  const eager = withoutShortcuts(lazy())

  holds(
    `taking shortcuts changes nothing under ${name}`,
    async (source) =>
      assert.equal(
        await outcomeOf(lazy, source),
        await outcomeOf(eager, source)
      ),
    framedSourceFile
  )
}

const general = withoutShortcuts(pipeline())

const readsAsMicromark = async (source) =>
  assert.equal(
    structuredClone(bare.parse(source)),
    structuredClone(general.parse(source))
  )

holds('plain prose reads as micromark reads it', readsAsMicromark)
holds('plain blocks read as micromark reads them', readsAsMicromark, blocksFile)

// A node that asks for its spelling is printed, never copied.
const respell = () => (root) => {
  for (const comment of editableComments(root)) {
    // Printing evens out the gap before a tag in mid-line.
    if (comment.children.some(({spacing}) => spacing?.linesBefore === 0))
      continue

    for (const section of comment.fixedLines ? [] : comment.children) {
      if (section.children.length < 2) section.data = {blankLines: 1}
    }
  }
}

const respelled = formatWith(unified().use(recommended).use(respell))

holds('copying what is tidy gives what printing it does', async (source) =>
  assert.is(
    String(await respelled(source)),
    String(await formats.recommended(source))
  )
)

test.run()
