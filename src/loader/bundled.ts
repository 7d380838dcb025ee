// The entry of the command's bundle. Each function runs its modules on the first call.
/* eslint-disable @typescript-eslint/no-require-imports -- Only `require` waits to be called, without a promise. */
import type remarkParse from 'remark-parse'
import type * as Cli from '../cli/index.js'

export const cli = (): typeof Cli => require('../cli/index.js')

export const markdownParser = (): typeof remarkParse =>
  require('./markdown-parser.js').default
