#!/usr/bin/env node
import module from 'node:module'
import {loadCompiled} from '../dist/load.js'

// From Node 22.1 on, for the packages that are not in the bundle.
module.enableCompileCache?.()
const {start} = loadCompiled('src/cli/index', {mayWrite: true})
await start(process.argv.slice(2))
