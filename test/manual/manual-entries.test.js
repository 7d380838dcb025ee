// Holds each plugin's entry under docs/plugins to the plugin.
import fs from 'node:fs'
import * as recomment from 'recomment'
import remarkGemoji from 'remark-gemoji'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {pipeline} from '../support/index.js'
import {
  fencesIn,
  nodesIn,
  pageAt,
  pages,
  rowsIn,
  textOf
} from '../support/manual.js'
import {messagesOf, pluginNames, toMarkdown} from '../support/plugins.js'

const test = suite('entries in the manual')
const entries = []

for (const {path, tree} of pages) {
  if (!path.startsWith('docs/plugins/')) continue
  let entry

  for (const node of tree.children) {
    if (node.type === 'heading' && node.depth === 2)
      entries.push(
        (entry = {type: 'root', path, name: textOf(node), children: []})
      )
    else entry?.children.push(node)
  }
}

/** A plugin lists its options when it gets one that is like none of them. */
function optionsOf(name) {
  if (name === 'remarkBodies') return []

  try {
    pipeline([recomment[name], {['#'.repeat(99)]: 1}]).freeze()
    return []
  } catch (error) {
    return /Expected one of: (.*)\./.exec(error.message)?.[1].split(', ') ?? []
  }
}

/** Reads "With `OPTIONS`, beside `PLUGIN`, before:", of which each part is optional. */
function processorOf(entry, before) {
  const lead = entry.children
    .slice(0, entry.children.indexOf(before))
    .findLast(({type}) => type === 'paragraph')
  const [options, ...beside] = (
    textOf(lead).startsWith('With ') ? nodesIn(lead, 'inlineCode') : []
  ).map(
    ({value}) =>
      recomment[value] ??
      new Function('remarkGemoji', `return ${value}`)(remarkGemoji)
  )
  return entry.name === 'recommentToMdast'
    ? toMarkdown(options)
    : pipeline(...beside, [recomment[entry.name], options])
}

/** Reads each "`NAME` (TYPE, default: VALUE): TEXT" of an entry's lists. */
const optionsIn = (entry) =>
  nodesIn(entry, 'listItem').flatMap((item) => {
    const parts = /^(\w+) \((.+?), default: (.+?)\): (.+)/.exec(textOf(item))
    return parts ? [parts.slice(1)] : []
  })

const updates = []

// From the end, so that earlier offsets hold.
test.after(() => {
  for (const {path, fence, text} of updates.reverse()) {
    const page = fs.readFileSync(path, 'utf8')
    const {start, end} = fence.position
    const mark = text.includes('```') ? '````' : '```'
    fs.writeFileSync(
      path,
      `${page.slice(0, start.offset)}${mark}${fence.lang} ${fence.meta}\n${text}${mark}${page.slice(end.offset)}`
    )
  }
})

test('every plugin has one entry, and is in the index', () => {
  const indexed = rowsIn(pageAt('docs/plugins.md').tree, 'Purpose').flatMap(
    ([, names]) => names.split(', ')
  )

  for (const name of pluginNames) {
    assert.ok(
      entries.some((entry) => entry.name === name) && indexed.includes(name),
      `\`${name}\` is not in the manual. Add \`## ${name}\` to a page in docs/plugins, like the entries there, and its name to the first table of docs/plugins.md.`
    )
  }

  assert.equal(entries.map(({name}) => name).sort(), pluginNames.toSorted())
  assert.equal(indexed.sort(), pluginNames.toSorted())
})

for (const entry of entries) {
  const {name, path} = entry

  test(`${name} lists its options`, () => {
    const rows = optionsIn(entry)
    assert.equal(
      rows.map(([option]) => option).sort(),
      optionsOf(name).sort(),
      `\`${name}\` in ${path} needs an item for each option: - \`name\` (\`type\`, default: \`value\`): text.`
    )
    for (const row of rows)
      assert.is(
        row.filter(Boolean).length,
        4,
        `\`${row[0]}\` needs a type, a default and a text.`
      )
  })

  test(`${name} does what its example shows`, async () => {
    const fences = nodesIn(entry, 'code')
    const befores = fencesIn(entry, 'before')
    assert.ok(
      befores.length > 0,
      `\`${name}\` in ${path} needs a fence labelled \`before\`.`
    )

    for (const before of befores) {
      const value = `${before.value}\n`
      const fence = fences[fences.indexOf(before) + 1]
      assert.ok(
        ['after', 'messages'].includes(fence?.meta),
        'Expected a fence labelled `after` or `messages` next. `UPDATE=1` fills it in.'
      )
      const file = await processorOf(entry, before).process({
        path: `example.${before.lang}`,
        value
      })
      const text = fence.meta === 'after' ? String(file) : messagesOf(file)
      assert.not.ok(
        text === value || text === '',
        'The example shows no effect.'
      )
      if (process.env.UPDATE) updates.push({path, fence, text})
      else assert.fixture(text, `${fence.value}\n`)
    }
  })
}

test.run()
