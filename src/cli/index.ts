import {startSpareWorker} from './spare-worker.js'

const args = process.argv.slice(2)
startSpareWorker(args)
const {main} = await import('./main.js')
process.exitCode = await main(args)
