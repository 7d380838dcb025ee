// The two migrations word their messages for files that stay what they are.
import type {VFileMessage} from 'vfile-message'

/** The conversion moves these, or lists them itself. */
const ownTags = /^@(?:constructor|class|interface|record|abstract|enum)\b/

/** For a message of `closure-to-jsdoc`. */
export const isSaidAnew = ({
  source,
  ruleId,
  actual = ''
}: VFileMessage): boolean =>
  source === 'recomment' &&
  (ruleId === 'unreadable-type' ||
    ownTags.test(actual) ||
    (ruleId === 'dropped-tag' && /^@const/.test(actual)) ||
    (ruleId === 'needs-code' && /^@(?:extends|augments)\b/.test(actual)))

const ownRemedies = new Map([
  [
    'no-entry-points',
    'Add the tag to the overview of each entry file, or set `entryPoints` and convert again.'
  ],
  [
    'ambiguous-type',
    'Import the type, or choose a module with the option `names` and convert again.'
  ],
  [
    'dropped-heritage',
    "Once the file can import the type, write it in the class's head."
  ],
  ['inherited-types', 'Copy the types from the signature of the base.'],
  ['unreadable-tag', 'Mend the tag in the source, and convert again.']
])

/** Gives a message the remedy that it has in a converted file. */
export function reword(message: VFileMessage): void {
  if (message.source !== 'recomment') return
  message.note ??= ownRemedies.get(message.ruleId ?? '')
  if (message.ruleId !== 'inherited-types') return
  message.message = message.reason =
    'An override inherits no types: give its parameters their own'
}
