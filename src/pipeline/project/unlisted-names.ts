// What a file's text hints at, where its symbols tell less than all. These names
// are only reasons for doubt, so a match too many does no harm.
import {anyOf} from '../../patterns.js'

const namesIn = (text: string, pattern: RegExp): string[] => [
  ...new Set(
    Array.from(text.matchAll(pattern), (match) => match.findLast(Boolean)!)
  )
]

const declared =
  /\b(?:class|interface|type|enum|namespace|function\*?|const|let|var)\s+(?=(?:enum\s+)?([\w$]+))/g

/** The names that a text seems to declare, without parsing it. */
export const declaredNamesIn = (text: string): string[] =>
  namesIn(text, declared)

const extended = anyOf(
  [
    /\b([A-Z][\w$]*)\.prototype\b(?!\.[\w$])/, // `Van.prototype[name] = a`
    /\b([A-Z][\w$]*)\[[^\]\n]+\]\s*=[^=]/, // `Van[name] = a`
    /\n[ \t]+([A-Z][\w$]*(?:\.prototype)?\.[\w$]+) ?=[^=]/, // `Van.size = a`, inside a function
    /\b(?:assign|extend|define|mixin|applyMixin|inherit)\w*\(\s*([A-Z][\w$]*)\s*,/ // `mixin(Van, a)`
  ],
  'g'
)

/** The names of the classes and objects to which a text adds members at run time, as `Van`, or `Van.size` for one member. */
export const extendedNamesIn = (text: string): string[] =>
  namesIn(text, extended)

const selfExtension = anyOf([
  /\bthis\[(?![kK][A-Z]|['"]|Symbol\.)[^\]\n]+\]\s*=[^=]/, // `this[name] = a`
  /\b(?:assign|extend|define|mixin)\w*\(\s*this(?:\.prototype)?\s*,/, // `Object.assign(this, a)`
  /\breturn new Proxy\(/
])

/** Whether the body of a class gives its instances members at run time. */
export const extendsItself = (body: string): boolean => selfExtension.test(body)
