export {load} from './bundle.js'
export {runCommand, runWorker} from './command.js'
