import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {createReader} from '../../src/pipeline/parse/original.ts'
import {plainDialect} from '../../src/pipeline/settings.ts'
import {createLocator} from '../../src/pipeline/source/locator.ts'

const test = suite('verbatim comments')

function reasonOf(text) {
  const source = {text, comments: [[0, text.length]], ignored: []}
  const reader = createReader(source, createLocator(text), plainDialect)
  return reader.read(0).node.verbatim ?? 'editable'
}

const cases = {
  legal: [
    '! lib',
    ' @license MIT',
    ' @licstart',
    ' SPDX-License-Identifier: MIT',
    ' Copyright Us',
    ' © Us',
    ' lib, copyright 2020',
    ' Licensed under the MPL',
    ' Permission is hereby granted',
    ' All rights reserved'
  ],
  pragma: [
    ' @ts-ignore',
    ' @jsx h',
    ' @jest-environment jsdom',
    ' @ngdoc a',
    ' @noflow',
    ' @flow strict-local',
    ' @api {get} /a',
    '@__PURE__',
    ' eslint-disable',
    ' eslint a: 0',
    ' c8 ignore next',
    ' biome-ignore a',
    ' tslint:disable',
    ' global a, b',
    ' webpackMode: "lazy"',
    ' #region A'
  ],
  banner: ['***** A', '\n *****\n * A\n', '\n ** A\n'],
  editable: [
    ' Adds a copyright notice.',
    ' Finds `@license`.',
    ' @format date',
    ' global state of the app',
    ' @api public',
    ' **Bold**.'
  ]
}

for (const [reason, texts] of Object.entries(cases)) {
  test(reason, () => {
    for (const text of texts) assert.is(reasonOf(`/**${text} */`), reason, text)
  })
}

test.run()
