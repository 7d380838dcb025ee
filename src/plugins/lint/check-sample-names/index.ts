import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {
  checkedComments,
  defineRules,
  isJavaScript,
  settingsOf,
  useProject,
  type ProjectSymbol,
  type ProjectView,
  type Root
} from '../../../pipeline/kit.js'
import {anyOf} from '../../../patterns.js'
import {nearestName, warn} from '../../shared/findings.js'
import {hintOf} from '../../shared/slips.js'
import {
  describeLoss,
  lostMember,
  ownersNamed
} from '../../shared/names/lost-members.js'
import {listsExports} from '../../shared/names/members.js'
import {moduleSymbol, namesOf} from '../../shared/names/names.js'
import {samplesIn, withoutText, type Sample} from '../../shared/samples.js'
import {importsIn, type ImportedName} from './imports.js'
import {countBindings, givenNames, usesIn} from './uses.js'

const scriptLabel = /^(?:(?:java|type)script|[cm]?[jt]sx?)?$/
/** A sample may show what is wrong or what once was. */
const showsFault = anyOf(
  [
    /@ts-expect-error|@errors:|❌/, // A mark for a tool or a reader.
    /\/[/*]\s*(?:before|old|bad|wrong|v\d)\b/, // `// Before`
    /\/\/.*(?:\b(?:type|compile|compiler)[ -]error\b|does ?n[o']t exist)/, // `// Type error`
    /^\s*at \S+ \(/ // A stack trace.
  ],
  'im'
)

/** The names that the files export, if they are all known and `name` is not among them. */
function exportsWithout(
  {index}: ProjectView,
  files: string[],
  {name, isType}: ImportedName
): string[] | undefined {
  const typed = files.filter((file) => !isJavaScript(file))
  // Declarations speak for the builds beside them.
  const judges = typed.length > 0 ? typed : files
  if (
    !name ||
    name === 'default' ||
    !judges.every((file) => listsExports(index, file))
  )
    return undefined
  const mayBeType = isType || /^\p{Lu}/u.test(name)
  if (typed.length === 0 && mayBeType && namesOf(index).words.has(name))
    return undefined
  const names = files
    .flatMap((file) => index.exportsOf(file))
    .map((one) => one.name)
  const isFound = files.some(
    (file) =>
      index.findMember(moduleSymbol(file), name).length > 0 ||
      // A declaration file may export all that it declares.
      (/\.d\.[cm]?ts$/.test(file) && index.declaredIn(file, name).length > 0)
  )
  return isFound || names.includes(name) ? undefined : names
}

/** Reports the dead imports, and gives what the others bind. */
function checkImports(
  view: ProjectView,
  file: VFile,
  {code, placeOf}: Sample
): Map<string, ProjectSymbol[]> {
  const {index, path} = view
  const bound = new Map<string, ProjectSymbol[]>()

  for (const {specifier, at, names} of importsIn(code)) {
    const files = index.resolvePackage(specifier, path)
    if (!files) continue

    if (files.length === 0) {
      const reason = `This sample imports \`${specifier}\`, which is no path of that package`
      warn(file, 'dead-import', placeOf(at, specifier.length), reason)
      continue
    }

    for (const imported of names) {
      const {name, local} = imported
      const modules = files.map(moduleSymbol)
      bound.set(
        local,
        name ? modules.flatMap((one) => index.findMember(one, name)) : modules
      )
      const others = exportsWithout(view, files, imported)
      if (!others) continue
      const reason = `This sample imports \`${name}\`, which \`${specifier}\` does not export${hintOf(nearestName(name, others))}`
      warn(file, 'dead-import', placeOf(imported.at, name.length), reason)
    }
  }

  return bound
}

function checkComment(view: ProjectView, file: VFile, samples: Sample[]): void {
  // The samples of one comment often build on each other.
  const all = samples.map(({code}) => code).join('\n')
  const bindings = countBindings(withoutText(all))
  const given = givenNames(all)

  for (const sample of samples) {
    const code = withoutText(sample.code)
    const imported = checkImports(view, file, sample)
    const own = countBindings(code)
    const reported = new Set<string>()

    for (const {owner, isInstance, name, at} of usesIn(code)) {
      if (given.has(name) || reported.has(`${owner}.${name}`)) continue
      const found = bindings.has(owner)
        ? ((own.get(owner) === 1 ? imported.get(owner) : undefined) ?? [])
        : ownersNamed(view, owner)
      if (isInstance && !found.some(({kind}) => kind === 'class')) continue
      const owners = isInstance
        ? found.filter(({kind}) => kind !== 'module')
        : found
      const end = lostMember(view, owners, owner, name)
      if (!end) continue
      reported.add(`${owner}.${name}`)
      warn(
        file,
        'dead-member',
        sample.placeOf(at, name.length),
        `This sample uses a member that is not there: ${describeLoss(end)}`
      )
    }
  }
}

/** Warns of a sample that imports or uses what its own package does not have. */
export const checkSampleNames: Plugin<[], Root> = function () {
  const projectOf = useProject(this)

  return (root, file) => {
    const {tags} = settingsOf(this)

    for (const comment of checkedComments(root)) {
      const samples = samplesIn(root, comment, tags).filter(
        ({label = '', code}) =>
          scriptLabel.test(label) && !showsFault.test(code)
      )
      if (samples.length > 0) checkComment(projectOf(root, file), file, samples)
    }
  }
}

defineRules(checkSampleNames, {
  'dead-import': {
    description: 'A sample that imports what its own package does not export'
  },
  'dead-member': {description: 'A sample that uses a member that is not there'}
})
