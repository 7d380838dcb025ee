import path from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {resolveProjectConfig} from '../../src/config/project.ts'
import {layouts, probedFiles, runsIn} from '../support/formatter-layouts.js'
import {project} from '../support/index.js'
import {formatWith, probe, styleOf} from '../support/real-formatters.js'

const test = suite('configs of other formatters, beside the real ones')

for (const [tool, named] of Object.entries(layouts)) {
  for (const [title, files] of Object.entries(named)) {
    test(`${tool}: ${title}`, async () => {
      const {root, read} = project({
        ...Object.fromEntries(probedFiles.map((name) => [name, probe])),
        ...files
      })
      formatWith(tool, path.join(root, files[runsIn] ?? ''))
      const formatted = probedFiles.filter((name) => read(name) !== probe)
      assert.ok(formatted.length > 0)
      const differences = []

      for (const name of formatted) {
        const {prettier} = await resolveProjectConfig(path.join(root, name), {})
        const ours = {endOfLine: 'lf', ...prettier}

        for (const [key, real] of Object.entries(styleOf(read(name)))) {
          if (ours[key] !== real)
            differences.push(`${name}: ${key} is ${real}, not ${ours[key]}`)
        }
      }

      assert.is(differences.join('\n'), '')
    })
  }
}

test.run()
