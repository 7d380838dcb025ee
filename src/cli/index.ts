import {startSpareWorker} from './spare-worker.js'

const args = process.argv.slice(2)
startSpareWorker(args)
const {main} = await import('./main.js')
const code = await main(args)
// A plugin that failed late may have set it.
process.exitCode ||= code
