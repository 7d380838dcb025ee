import {originalPositionFor, TraceMap} from '@jridgewell/trace-mapping'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('source maps')
// The comment shrinks from four lines to three, and `f` came from line 8.
const code = '/**\n * a\n *\n */\nf()\n'
const own = {version: 3, sources: ['a.ts'], names: [], mappings: ';;;;AAOA'}
const link = (url) => `//# sourceMappingURL=${url}\n`
const inline = `data:application/json;base64,${btoa(JSON.stringify(own))}`
const inString = `x = \`\n${link('no.map')}\`\n`
let read, stderr

test.before(() => {
  const made = project({
    'src/a b.js': 'f()\r\ng()',
    'src/wide.js': Buffer.from('\uFEFFf()\n', 'utf16le'),
    'src/string.js': inString,
    'src/page.vue': '<script>f()</script>\n',
    'src/linked.js': `${code}${link('maps/a.map')}//# debugId=1\n`,
    'src/maps/a.map': {...own, sourceRoot: '..'},
    'src/inline.js': code + link(inline),
    'src/beside.js': code,
    'src/beside.js.map': own,
    'src/sections.js': code,
    'src/sections.js.map': {
      version: 3,
      sections: [{offset: {line: 0, column: 0}, map: own}]
    },
    'src/lost.js': code + link('gone.map')
  })
  read = made.read
  stderr = made.run(
    '--preset recommended --out-dir out --source-map src'
  ).stderr
})

test('a file links to its map, in its own encoding and line ending', () => {
  assert.is(
    read('out/a b.js'),
    'f()\r\ng()\r\n//# sourceMappingURL=a%20b.js.map\r\n'
  )
  assert.is(read('out/wide.js', 'utf16le'), `\uFEFFf()\n${link('wide.js.map')}`)
  assert.is(read('out/string.js'), inString + link('string.js.map'))
  assert.is(read('out/page.vue'), read('src/page.vue'))
})

for (const name of ['linked', 'inline', 'beside', 'sections']) {
  test(`leads through a source's own map: ${name}`, () => {
    const text = read(`out/${name}.js`)
    assert.equal(text.match(/sourceMappingURL=.*/g), [
      `sourceMappingURL=${name}.js.map`
    ])
    const {source, line} = originalPositionFor(
      new TraceMap(read(`out/${name}.js.map`)),
      {line: 4, column: 0}
    )
    assert.equal([text.split('\n')[3], source, line], ['f()', '../src/a.ts', 8])
  })
}

test('a map that cannot be read is a warning, which the closing count has', () => {
  assert.match(stderr, /lost\.js: warning: .* no such file/)
  assert.match(stderr, /files, with 1 warning\.\n$/)
  assert.equal(JSON.parse(read('out/lost.js.map')).sources, ['../src/lost.js'])
})

test.run()
