import {withoutText} from '../../shared/samples.js'

/** How many brackets are open at the end of code that has no strings or comments. */
export const depthOf = (code: string): number =>
  code.replace(/[^([{]/g, '').length - code.replace(/[^)\]}]/g, '').length

/** Whether each bracket and each quote has its partner. */
export function pairsUp(code: string): boolean {
  const open: string[] = []

  for (const [mark] of withoutText(code).matchAll(/(['"]) *\1|[()[\]{}'"]/g)) {
    if (mark.length > 1) continue
    if ('([{'.includes(mark)) open.push(mark)
    else if (!['()', '[]', '{}'].includes(`${open.pop()}${mark}`)) return false
  }

  return open.length === 0
}
