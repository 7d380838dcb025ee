import fs from 'node:fs'
import path from 'node:path'
import * as recomment from 'recomment'
import {unified} from 'unified'
import {pipeline, projectRoot} from './index.js'

const base = path.join(projectRoot, 'fixtures')

/**
 * Each `fixtures/{plugins,presets}/NAME/CASE.input.EXT` has its `CASE.output.EXT`,
 * and may have `CASE.options.json`.
 */
export const fixtures = fs
  .readdirSync(base, {recursive: true})
  .filter((file) => file.includes('.input.'))
  .sort()
  .map((file) => {
    const [kind, name] = file.split(path.sep)
    const inputPath = path.join(base, file)
    const optionsPath = inputPath.replace(/\.input\..*/, '.options.json')
    const options = fs.existsSync(optionsPath)
      ? JSON.parse(fs.readFileSync(optionsPath, 'utf8'))
      : undefined

    async function processor() {
      if (kind === 'plugins') {
        return pipeline([
          recomment[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())],
          options
        ])
      }

      const preset = await import(`recomment/presets/${name}`)
      return unified().use(
        options ? preset.createPreset(options) : preset.default
      )
    }

    return {
      title: file,
      name,
      path: inputPath,
      outputPath: inputPath.replace('.input.', '.output.'),
      input: fs.readFileSync(inputPath, 'utf8'),
      processor
    }
  })
