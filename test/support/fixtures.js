import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import * as recomment from 'recomment'
import {unified} from 'unified'
import {pipeline, projectRoot} from './index.js'

const base = path.join(projectRoot, 'fixtures')

/**
 * Each `fixtures/{plugins,presets}/NAME/CASE.input.EXT` has its `CASE.output.EXT`,
 * and may have `CASE.options.json` and `CASE.messages.txt`. A plugin's may have
 * `CASE.options.js` instead, which can also export the plugins `beside` it.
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
        const module = optionsPath.replace(/json$/, 'js')
        const {default: given = options, beside = []} = fs.existsSync(module)
          ? await import(pathToFileURL(module))
          : {}
        return pipeline(...beside, [
          recomment[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())],
          given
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
      messagesPath: inputPath.replace(/\.input\..*/, '.messages.txt'),
      input: fs.readFileSync(inputPath, 'utf8'),
      processor
    }
  })
