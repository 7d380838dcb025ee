// The TypeDoc plugin: `typedoc --plugin recomment/typedoc`.
import {Converter, TypeScript, type Application} from 'typedoc'
import {completeLinks} from './typedoc-plugin/links.js'
import {restoreLoggedPlaces, restoreSources} from './typedoc-plugin/places.js'
import {Sources} from './typedoc-plugin/sources.js'
import {Step} from './typedoc-plugin/step.js'

// Taken once, so that a second application in the process replaces the step of the first.
const {readFile} = TypeScript.sys

/** Ahead of TypeDoc's own listener, which makes the addresses of the source links. */
const early = 1000
/** Behind the one that resolves links. */
const late = -1000

/** Runs the `docs` preset on each source as TypeDoc reads it. No file is written. */
export async function load(app: Application): Promise<void> {
  const sources = new Sources(app, readFile)
  const step = new Step(app, sources)
  await step.loadConfig()

  // TypeDoc has no hook for this, and each of its programs reads through here.
  TypeScript.sys.readFile = (file, encoding) => {
    const text = readFile(file, encoding)
    return text === undefined ? text : step.run(file, text)
  }

  app.converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({project}) => {
      step.report(project)
      restoreSources(project, step)
    },
    early
  )
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({project}) => completeLinks(project, sources.index),
    late
  )
  restoreLoggedPlaces(app.logger, step)
}
