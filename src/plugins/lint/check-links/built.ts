// A compiler or a bundler drops the types and imports that only comments name.
// So in their output, a link may be right though its target is gone.
import {anyOf} from '../../../patterns.js'
import {
  isJavaScript,
  type ProjectView,
  type Root
} from '../../../pipeline/kit.js'

const buildFolder = anyOf([
  /(?:^|[\\/])dist[\\/](?:[^\\/]+[\\/])?[^\\/]+$/, // dist/types/a.d.ts
  /(?:^|[\\/])(?:esm?|cjs)(?:[\\/][^\\/]+){1,3}\.[cm]?js$/ // esm/parts/a.js
])

const compilerMark = anyOf(
  [
    /^\/\/# sourceMappingURL=/, // //# sourceMappingURL=a.js.map
    /^Object\.defineProperty\(exports, .__esModule/ // The preamble of CommonJS.
  ],
  'm'
)

/** `tsc` prints no blank lines, and a person rarely writes this many lines without one. */
const leastPacked = 20

const isPacked = (text: string): boolean =>
  !/\n[ \t]*\r?\n/.test(text) && text.split('\n').length > leastPacked

/** JavaScript was TypeScript if its tags have no types, and declarations or TSDoc's hyphens show where they went. */
function lostItsTypes(text: string, {index, path}: ProjectView): boolean {
  const declarations = path.replace(/\.([cm]?)js$/, '.d.$1ts')
  return declarations !== path && index.summaryOf(declarations)
    ? !/@(?:param|type) \{/.test(text)
    : /@param \w+ - /.test(text) && !/@\w+ +\{(?!@)/.test(text)
}

export const isBuilt = ({source: {text}}: Root, view: ProjectView): boolean =>
  buildFolder.test(view.path) ||
  compilerMark.test(text) ||
  (isJavaScript(view.path) && (isPacked(text) || lostItsTypes(text, view)))
