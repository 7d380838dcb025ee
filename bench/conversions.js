// The commands that have no rival: API documents and the migrations.
import {megabytes, race, recomment, time} from './measure.js'
import {copyOf} from './workspace.js'

function benchEach(commands, folder, runs) {
  return Object.entries(commands).map(([label, line]) => {
    const args = [...line.split(' '), '.']
    const {own} = race(runs, {
      own: () => [time([recomment, ...args], {cwd: copyOf(folder)})]
    })
    const peak = megabytes(args, {cwd: copyOf(folder)})
    return [label, `${own[0].toFixed(2)} s, ${peak} MB`]
  })
}

export const benchMarkdown = ({folder}, runs = 3) =>
  benchEach({'--to markdown': '--to markdown'}, folder, runs)

const migrations = {
  'closure-to-jsdoc': '--write --no-cache --preset closure-to-jsdoc',
  'closure-to-tsdoc': '--write --no-cache --preset closure-to-tsdoc',
  '--to typescript': '--to typescript --out-dir out'
}

export const benchMigrations = ({folder, isClosure}, runs = 3) =>
  isClosure ? benchEach(migrations, folder, runs) : []
