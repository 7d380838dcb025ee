#!/usr/bin/env node
import module from 'node:module'

// From Node 22.1 on. Workers share the cache.
module.enableCompileCache?.()
await import('../dist/src/cli/index.js')
