import type {Finding} from './findings.js'

/** What to do about each kind of built-in message, or for a routine one, what it records. */
const remedies: Record<string, string> = {
  // Any run
  syntax: 'Mend the file, or ignore it. It was left as it is.',
  unprintable:
    'Edit these comments by hand. They could not be changed without changing what they mean.',
  'unknown-param': 'Rename the tag after its parameter, or remove it.',
  unlinkable: 'Link to a declaration or an address, or keep the code span.',

  'closure-build':
    'Use `recommended` until the build has left Closure, and then a `closure-to-…` preset.',

  // The lint preset
  'dead-link':
    'Correct the target, or write it as code. List a name from elsewhere in `known` of `checkLinks`.',
  'unknown-type-param':
    'Rename the tag after its type parameter, or remove it.',
  'missing-param': 'Add a tag for each name that is left out.',
  'misspelt-tag': 'Correct the tag, or declare it in the setting `tags`.',
  'broken-sample': 'Mend the code, or correct the language of its fence.',
  'unclosed-comment':
    'End the comment with `*/`. The code that it swallowed does not run.',
  'undocumented-export': 'Add a doc comment, or mark the export `@internal`.',

  // Both targets of a migration
  'needs-code':
    'A comment cannot say this to TypeScript. Write it in the code.',
  'type-transformation':
    'Write the type parameter as a conditional or mapped type.',
  'unreadable-tag':
    'Mend the tag, which often lacks a brace or a space, and run again.',
  verbatim:
    'Move the annotations into a plain doc comment of their own, and run again.',
  'dropped-tag': 'Tags that the code says, or that mean nothing any more.',

  // To TSDoc
  'javascript-types':
    'Use `--to typescript`, which moves the types into the code.',
  'lost-type': 'Write each type in the code. Its comment no longer has it.',
  'bare-deprecated':
    'Replace `Do not use.` with what to use instead, and since when.',
  'nameless-parameter':
    'Move the text from the description to a `@param` with a name.',
  'inline-type': 'Move each type into the signature, and remove its comment.',
  'protected-to-internal':
    'Where subclasses need the member, replace `@internal` with the modifier `protected`.',
  'conflicting-release-tags': 'Keep one release tag in each comment.',
  'internal-api':
    'Choose the tag with `defaultReleaseTag`, or `defaultTag` of `releaseTags`. To keep `@internal`, name it there.',
  'misused-tag': 'Add or remove the braces, or make it a code span.',
  'misplaced-overview':
    'Move the overview to the top, or open the comments above it with `/*!`.',
  'no-entry-points':
    'Set `entryPoints` before `--write`, or add the tag to the overview of each entry file.',
  'empty-tag': 'Parameters and results that had a name or a type, and no text.',
  'file-overview': 'Overviews of files that are no entry points.',
  'package-documentation': 'Overviews that got `@packageDocumentation`.',
  'package-to-internal': '`@package` tags that are now `@internal`.',
  'custom-tag': 'Tags that TSDoc lacks. The tsdoc.json below defines them.',
  'dropped-type': 'Types in braces that the code has too.',
  'moved-to-prose': 'Properties and dotted names, now in the description.',
  'private-to-internal': '`@private` tags that are now `@internal`.',
  'release-tag': 'Release tags that were added.',

  // To TypeScript
  'other-program':
    'Mend the place in the source, and run again. The file was copied as JavaScript.',
  'needs-module':
    'Make it an ES module. In a `.ts` file, TypeScript follows no other kind.',
  'needs-class':
    'Write a class. TypeScript has no type for a constructor function.',
  'needs-interface': 'Write an `interface`, and import it with `import type`.',
  'needs-abstract':
    'Add `abstract` to the class and the member, and remove the body.',
  'needs-type-arguments':
    'JavaScript may leave them out, and TypeScript may not.',
  'untyped-field': 'Neither a comment nor its values show the type.',

  // To JSDoc
  'unreadable-type': 'Write the type in TypeScript syntax.',
  'unknown-type':
    'Declare the type in a `.d.ts` file, or lead the option `names` to its module.',
  'ambiguous-type':
    'Add an `@import`, or choose a module with the option `names`.',
  'unreachable-type':
    'Export the type from an ES module. TypeScript does not follow `goog.require`.',
  'value-type':
    'Declare it as `class A {}`, or as a typedef. Only Closure makes a type of `a.B = class {}`.',
  'dropped-heritage':
    'Once the type is a class or a typedef that the file can import, put the tag back.',
  'dropped-override':
    '`@override` tags for which TypeScript sees no base member.',
  'implicit-null':
    'Names without `!` that got no `| null`, though they may be classes.',
  'inherited-types': 'Copy the `@param` and `@returns` tags of the base.',
  'rest-parameter':
    'Put `...` before the last parameter in the code. `arguments` still works.',
  'wrapper-type': 'Check that no boxed value is passed here.',
  'function-union':
    'If the union was meant as the result, move the parentheses.',
  'record-key': 'Use `string`, `number` or `symbol` as the key, or a `Map`.'
}

/** A plugin's own `note` comes before the table. */
export function remedyOf({note, source, ruleId}: Finding): string | undefined {
  const isListed = source === 'recomment' && Object.hasOwn(remedies, ruleId!)
  return note ?? (isListed ? remedies[ruleId!] : undefined)
}
