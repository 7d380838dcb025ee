import {parse as parseEstree} from '@typescript-eslint/typescript-estree'
import {inspect} from 'node:util'
import {candidateComments, normalizeTags} from 'recomment'
import {visit} from 'unist-util-visit'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {doc, pipeline} from '../support/index.js'

const test = suite('parser')
const parse = (value, path = 'a.ts', parser = 'oxc') =>
  pipeline().use({settings: {parser}}).parse({path, value})
const sectionsOf = (...lines) => parse(doc(...lines)).children[0].children

function headOf(line) {
  const [{tag, typeExpression, name, optional, default: value, children}] =
    sectionsOf(line)
  return [
    tag,
    typeExpression,
    name,
    optional,
    value,
    children[0]?.children[0].value
  ]
}

const _ = undefined
const heads = {
  '@param {T} [a=[1]] Text': ['param', 'T', 'a', true, '[1]', 'Text'],
  '@param {"}"} a - Text': ['param', '"}"', 'a', _, _, 'Text'],
  '@param a {T} Text': ['param', 'T', 'a', _, _, 'Text'],
  '@returns the value': ['returns', _, _, _, _, 'the value'],
  '@returns [a, b': ['returns', _, _, _, _, '[a, b'],
  '@type{T}': ['type', 'T', _, _, _, _],
  '@template T, U Text': ['template', _, 'T, U', _, _, 'Text']
}

for (const [line, expected] of Object.entries(heads)) {
  test(`reads ${line}`, () => assert.equal(headOf(line), expected))
}

test('splits the tags of one line, but not prose that names one', () => {
  const tags = (line) => sectionsOf(line).map(({tag}) => tag)
  assert.equal(tags('@private @const {T}'), ['private', 'const'])
  assert.equal(tags('A count. @type {number}'), [_, 'type'])
  assert.equal(tags('Add a @private tag, or `@type {T}`'), [_])
})

test('a fence hides tags only if it closes', () => {
  assert.is(sectionsOf('```', '@param a', '```').length, 1)
  assert.is(sectionsOf('```', '@param a').length, 2)
})

test('keeps a tag that it cannot read as a literal', () => {
  const [{unreadable, value}] = sectionsOf('@param {Array<T> a Text')
  assert.equal([unreadable, value], [true, '{Array<T> a Text'])
})

test('every node has its place in the file', () => {
  const source = `let é = '😀'\r\n\t/**\r\n\t * One *two*\r\n\t * @see a\r\n\t *     {@link b | c}\r\n\t */`
  const found = []

  visit(
    parse(source),
    ['emphasis', 'inlineTag'],
    ({position: {start, end}}) => {
      found.push([
        source.slice(start.offset, end.offset),
        start.line,
        start.column
      ])
    }
  )

  assert.equal(found, [
    ['*two*', 3, 9],
    ['{@link b | c}', 5, 9]
  ])
})

const sources = {
  'a.js': 'with (a) { var b = 010 }\n/** @return x */ c = <p>/** no */</p>',
  'a.cjs': '#!/usr/bin/env node\nif (a) return\n/** @return x */',
  'a.mjs': 'await 1\n/** @return x */ export {}',
  'a.jsx': '@a class B { /** @return x */ @c d() {} }',
  'a.ts': 'const a = <T>b\n/** @return x */ @c() export class D {}',
  'a.tsx': 'const a = <T,>() => <b>/** no */</b>\n/** @return x */',
  'a.mts': '\uFEFF/** @return x */ export type A = 1',
  'a.cts': 'import a = require("a")\n/** @return x */ export = a',
  'a.d.ts': '/** @return x */ export const a: number'
}

for (const [path, source] of Object.entries(sources)) {
  test(`both parsers read ${path} to one tree`, () => {
    const tree = parse(source, path)
    assert.is(tree.children.length, 1)
    assert.equal(
      structuredClone(parse(source, path, 'typescript-estree')),
      structuredClone(tree)
    )
  })
}

for (const parser of ['oxc', 'typescript-estree', 'auto']) {
  test(`${parser} names the place of a syntax error`, () => {
    assert.throws(
      () => parse('\nlet a = ;', 'a.ts', parser),
      ({line, column, fatal}) => line === 2 && column === 9 && fatal
    )
  })

  test(`${parser} says what a comment documents`, () => {
    const {children} = parse(
      `/** 0 */ class A {
        /** 1 */ m(this: A, a = 1, {b}: B, ...c: C[]) { /** 2 */ const d = 1 }
        /** 3 */ private e = () => {}
      }
      /** 4 */ /** 5 */ const f = (g) => {}
      export {A as Z}`,
      'a.ts',
      parser
    )
    const facts = children.map(
      ({documents: it}) =>
        it && [
          it.kind,
          it.name,
          it.exported,
          it.parent?.name,
          it.parameters?.map(({name}) => name)
        ]
    )

    assert.equal(facts, [
      ['class', 'A', true, _, _],
      ['method', 'm', true, 'A', ['a', _, 'c']],
      ['variable', 'd', false, 'm', _],
      ['property', 'e', false, 'A', []],
      null,
      ['variable', 'f', false, _, ['g']]
    ])
  })
}

test('uses an ESTree that the caller has', async () => {
  const value = '/** @return x */ let a'
  const estree = parseEstree(value, {comment: true, range: true})
  const file = await pipeline(normalizeTags).process({
    value: `${value} = (`,
    data: {estree}
  })
  assert.is(String(file), '/** @returns x */ let a = (')
})

const tidy = `${doc('One', '@since 1')}a\n/** Two */\nb\n/**Three*/\nc\n`
const textsOf = (comments) =>
  comments.map(({children}) => children[0].children[0].children[0].value)

test('candidateComments leaves out only tidy comments that nothing has seen', () => {
  const tree = parse(tidy)
  const isTwo = (text) => text === 'Two'
  assert.equal(textsOf(candidateComments(tree, isTwo)), ['Two', 'Three'])
  assert.equal(textsOf(candidateComments(tree, () => false)), ['Two', 'Three'])
  assert.is(candidateComments(tree, isTwo)[0], tree.children[1])
  assert.equal(textsOf(candidateComments(tree, isTwo)), ['One', 'Two', 'Three'])
})

test('unread comments are there however a root is looked at', () => {
  const views = [
    (tree) => ({...tree}),
    (tree) => new Proxy(tree, {}),
    (tree) => Object.freeze(tree),
    structuredClone
  ]

  for (const view of views) {
    const tree = view(parse(tidy))
    assert.equal(textsOf(tree.children), ['One', 'Two', 'Three'])
    assert.is(pipeline().stringify(tree), tidy)
  }

  assert.match(inspect(parse(tidy), {depth: 9}), "value: 'Two'")
  const emptied = Object.assign(parse(tidy), {children: []})
  assert.is(pipeline().stringify(emptied), 'a\nb\nc\n')
})

test.run()
