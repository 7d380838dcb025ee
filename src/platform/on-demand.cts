// Large packages that few files need, and then without waiting. This file is
// CommonJS because only `require` is lazy, synchronous and followed by bundlers.
/* eslint-disable @typescript-eslint/no-require-imports -- See above. */
import type * as Jsonc from 'jsonc-parser'
import type {Plugin} from 'prettier' with {'resolution-mode': 'import'}

// Prettier is a peer, which may be missing. A bundler allows that inside `try`.

function prettierPlugin(name: 'flow' | 'typescript'): Plugin | undefined {
  try {
    return name === 'flow'
      ? require('prettier/plugins/flow')
      : require('prettier/plugins/typescript')
  } catch {
    return undefined
  }
}

function prettierVersion(): string | undefined {
  try {
    return require('prettier/package.json').version
  } catch {
    return undefined
  }
}

function jsoncParser(): typeof Jsonc {
  try {
    return require('jsonc-parser')
  } catch {
    // Its main file hides its imports from bundlers, and only they can read this one.
    return require('jsonc-parser/lib/esm/main.js')
  }
}

/** The build writes this table. */
const globalNames = (): unknown => require('#global-names')

export = {globalNames, jsoncParser, prettierPlugin, prettierVersion}
