// Many warnings of a migration have one cause, and go once that is mended.
import type {Finding} from './findings.js'

export interface Cause {
  title: string
  remedy: string
  /** Its warnings stay to be found in the files, so a long list of them can be cut. */
  isLasting: boolean
}

const causes = new Map<string | undefined, Cause>([
  [
    'goog-module',
    {
      title: '`goog.provide` and `goog.module`',
      remedy:
        'Turn them into ES modules before you migrate the comments. TypeScript follows neither.',
      isLasting: true
    }
  ],
  [
    'constructor-function',
    {
      title: 'Constructor functions',
      remedy:
        'Turn them into classes before you migrate the comments. TypeScript 7 has no type for them.',
      isLasting: true
    }
  ],
  [
    'undeclared-type',
    {
      title: 'Types that the project does not declare',
      remedy:
        'Declare them in a `.d.ts` file, or lead the option `names` to their modules.',
      isLasting: false
    }
  ],
  [
    'interface',
    {
      title: '`@interface` and `@record`',
      remedy: 'Write each as a typedef, or as an interface in a `.d.ts` file.',
      isLasting: true
    }
  ],
  [
    'suppress',
    {
      title: '`@suppress`',
      remedy: 'Remove each, and mend the errors that TypeScript reports there.',
      isLasting: true
    }
  ],
  [
    'types-in-comments',
    {
      title: 'Types that only comments hold',
      remedy:
        'Move them into the code first, as `--to typescript` does for JavaScript, or keep them with `closure-to-jsdoc`.',
      isLasting: false
    }
  ]
])

export const causeOf = ({source, cause}: Finding): Cause | undefined =>
  source === 'recomment' ? causes.get(cause) : undefined

/** Fewer warnings than this are read faster than a summary of them. */
export const manyWarnings = 20
