// Takes each comment to the moves that its tags call for.
import {findTags, type DocComment} from '../pipeline/kit.js'
import type {Edit} from '../pipeline/print/edits.js'
import {lastAtMost} from '../pipeline/text.js'
import {classAmong, functionAmong, hostsAfter} from './code/hosts.js'
import {membersOf, type Node} from './code/tree.js'
import {rangeOf, type Conversion} from './conversion.js'
import {Casts} from './moves/casts.js'
import {
  completeBases,
  moveClassHead,
  moveModifiers,
  visibilityIn
} from './moves/classes.js'
import {moveDefinitions} from './moves/definitions.js'
import {Fields} from './moves/fields.js'
import {Functions} from './moves/functions.js'
import {addTypeImports, moveImports} from './moves/imports.js'
import {OpenObjects} from './moves/open-objects.js'
import {declareArguments} from './moves/overloads.js'
import {strip} from './moves/signature.js'
import {moveValueType} from './moves/values.js'
import {reportCode, reportTags, reportUnmoved} from './to-dos.js'

/**
 * Adds the edits that put the types of a file into its code.
 *
 * @param printComments - Gives the edits of the comments, as the tree then has them.
 */
export function moveTypes(
  conversion: Conversion,
  printComments: () => Edit[]
): void {
  const {root, code, settled} = conversion
  const comments = root.children.filter(
    ({verbatim, children}) => verbatim !== 'ignored' && children.length > 0
  )
  const hostsOf = new Map<DocComment, Node[]>()
  /** Of several comments in a row, only the last types the code. */
  const lastAbove = new Map<Node | undefined, DocComment>()
  const casts = new Casts(conversion)

  for (const comment of comments) {
    if (!comment.position || findTags(comment).length === 0) continue
    if (!comment.verbatim && casts.add(comment) && settled.has(comment))
      continue
    const hosts = hostsAfter(code, rangeOf(comment).end)
    hostsOf.set(comment, hosts)
    lastAbove.set(hosts[0], comment)
  }

  const functions = new Functions(conversion)
  const objects = new OpenObjects(conversion)
  const fields = new Fields(
    conversion,
    new Set([...lastAbove.keys()].filter((node) => node !== undefined))
  )

  for (const comment of comments) {
    if (comment.verbatim || settled.has(comment)) continue
    const hosts =
      hostsOf.get(comment) ??
      (comment.position ? hostsAfter(code, rangeOf(comment).end) : [])
    const last = lastAbove.get(hosts[0])
    moveImports(conversion, comment)
    if (!comment.position || settled.has(comment)) continue
    reportTags(conversion, comment, hosts)
    const isTaken = moveDefinitions(
      conversion,
      comment,
      hosts,
      visibilityIn(last)
    )
    if (isTaken || hosts.length === 0 || (last && last !== comment)) continue
    if (findTags(comment, 'typedef', 'callback', 'overload')[0]) continue

    const [own, owner] = [functionAmong(hosts), classAmong(hosts)]
    fields.add(comment, hosts)
    objects.add(comment, hosts)
    const overloaded = declareArguments(conversion, comment, hosts)
    if (own) functions.add(comment, own)
    strip(comment, overloaded)
    if (owner) moveClassHead(conversion, comment, owner)
    // JSDoc lets the comment of a class have the parameters of its constructor.
    const maker =
      owner && membersOf(owner).find(({kind}) => kind === 'constructor')
    if (maker && !lastAbove.has(maker)) functions.add(comment, maker.value!)
    moveValueType(conversion, functions, comment, hosts)
    if (code.parentOf(hosts[0]!).type === 'ClassBody' && hosts[0]!.key)
      moveModifiers(conversion, comment, hosts[0]!)
  }

  casts.write()
  functions.write()
  objects.write()
  completeBases(conversion)
  reportCode(conversion)
  for (const comment of comments) reportUnmoved(conversion, comment)

  const moved = fields.movedComments
  const printed = rewriteComments(conversion, comments, moved, printComments)
  fields.write((comment) => printed.get(comment)!)
  addTypeImports(conversion)
}

/** Removes the comments that are empty or move. Returns the text of the latter, with no indentation. */
function rewriteComments(
  {root, code, edits, settled}: Conversion,
  comments: DocComment[],
  moved: DocComment[],
  printComments: () => Edit[]
): Map<DocComment, string> {
  const emptied = new Set(comments.filter(({children}) => !children[0]))
  root.children = root.children.filter((comment) => !emptied.has(comment))
  const gone = comments.filter(
    (one) => one.position && (emptied.has(one) || moved.includes(one))
  )
  const printed = new Map<DocComment, string>()

  for (const edit of printComments()) {
    const comment = gone[lastAtMost(gone, edit.end, (one) => rangeOf(one).end)]
    if (comment && rangeOf(comment).start >= edit.start)
      printed.set(comment, edit.text)
    else edits.replace(edit, edit.text)
  }

  for (const comment of gone) {
    const range = rangeOf(comment)
    if (!settled.has(comment)) edits.removeComment(range)
    const text = (printed.get(comment) ?? code.sourceOf(range))
      .replace(/\r\n?/g, '\n')
      .replaceAll(`\n${code.indentAt(range.start)}`, '\n')
    printed.set(comment, text)
  }

  return printed
}
