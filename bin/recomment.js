#!/usr/bin/env node
// CommonJS, since an ES module would first have to start Node's loader for those.
void require('../dist/load.cjs').runCommand(process.argv.slice(2))
