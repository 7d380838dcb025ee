// This adds recomment's settings to the types of unified.
import type {} from 'recomment'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {choices, type PresetName} from './presets.js'
import {fromHash, paths, toHash, type State} from './state.js'
import {showChanges, showMessage, showText} from './view.js'

const byId = <Kind = HTMLElement>(id: string): Kind =>
  document.getElementById(id) as Kind

const preset = byId<HTMLSelectElement>('preset')
const width = byId<HTMLInputElement>('width')
const path = byId<HTMLSelectElement>('path')
const source = byId<HTMLTextAreaElement>('source')
const marks = byId<HTMLInputElement>('marks')

let state = fromHash(location.hash)

/** This is all that it takes to use recomment in a page. */
async function format({preset, width, path, source}: State): Promise<VFile> {
  const file = new VFile({path, value: source})

  try {
    await unified()
      .use(choices[preset].preset)
      .use({settings: {printWidth: width}})
      .process(file)
  } catch (error) {
    if (!file.messages.some((message) => message === error))
      file.message(String(error)).fatal = true
  }

  return file
}

/** What the compiler leaves in `file.data`. */
interface Counts {
  comments: number
  edits: unknown[]
}

function summarize(file: VFile): string {
  if (file.messages.some(({fatal}) => fatal))
    return 'Left as it is, for an error'
  const {comments, edits} = file.data.recomment as Counts
  return `Changed ${edits.length} of ${comments} ${comments === 1 ? 'comment' : 'comments'}`
}

let latest = Promise.resolve()

async function show(shown: State): Promise<void> {
  // The user has typed on while an earlier text was formatted.
  if (shown !== state) return
  const file = await format(shown)
  // `String(file)` is the source itself if formatting failed.
  const lines = marks.checked
    ? showChanges(shown.source, String(file))
    : showText(String(file))
  byId('result').replaceChildren(...lines)
  byId('messages').replaceChildren(...file.messages.map(showMessage))
  byId('summary').textContent = summarize(file)
  byId('result').ariaBusy = String(shown !== state)
}

let timer: ReturnType<typeof setTimeout> | undefined

/** Waits for a pause in the typing. */
function update(changes: Partial<State>): void {
  const next = (state = {...state, ...changes})
  byId('result').ariaBusy = 'true'
  byId('copied').textContent = ''
  clearTimeout(timer)

  timer = setTimeout(() => {
    history.replaceState(undefined, '', toHash(next))
    latest = latest.then(() => show(next)).catch(reportError)
  }, 120)
}

function load(changes: Partial<State>): void {
  update(changes)
  preset.value = state.preset
  width.value = String(state.width)
  path.value = state.path
  source.value = state.source
}

function sampleOf(name: PresetName): Partial<State> {
  return {path: choices[name].path, source: choices[name].sample}
}

preset.append(...Object.keys(choices).map((name) => new Option(name)))
path.append(...paths.map((name) => new Option(name)))

preset.addEventListener('change', () => {
  const name = preset.value as PresetName
  // A text of the user's own stays, so that presets can be compared on it.
  const isSample = state.source === choices[state.preset].sample
  load({preset: name, ...(isSample && sampleOf(name))})
})
width.addEventListener('input', () => {
  if (width.validity.valid) update({width: width.valueAsNumber})
})
path.addEventListener('change', () => update({path: path.value}))
source.addEventListener('input', () => update({source: source.value}))
marks.addEventListener('change', () => update({}))
byId('sample').addEventListener('click', () => load(sampleOf(state.preset)))
addEventListener('hashchange', () => load(fromHash(location.hash)))

byId('share').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(
      new URL(toHash(state), location.href).href
    )
    byId('copied').textContent = 'Copied.'
  } catch {
    byId('copied').textContent = 'Copy the link from the address bar.'
  }
})

load({})
