// Each preset, with a sample that shows what it does.
import closureToJsdoc from 'recomment/presets/closure-to-jsdoc'
import closureToTsdoc from 'recomment/presets/closure-to-tsdoc'
import docs from 'recomment/presets/docs'
import jsdoc from 'recomment/presets/jsdoc'
import lint from 'recomment/presets/lint'
import recommended from 'recomment/presets/recommended'
import tsdoc from 'recomment/presets/tsdoc'
import type {Preset} from 'unified'

export interface Choice {
  preset: Preset
  path: string
  sample: string
}

const closure = `/**
 * Finds the guests who have <b>not</b> paid.
 * @param {!Array<!Guest>} guests Everyone at the table.
 * @param {function(!Guest): boolean=} opt_filter Leaves some out.
 * @param {?number=} opt_limit The most to return.
 * @return {!Array<string>} Their names.
 */
export function findUnpaid(guests, opt_filter, opt_limit) {}

export class Guest {}
`

export const choices = {
  recommended: {
    preset: recommended,
    path: 'source.ts',
    sample: `/**
 * Splits a bill *evenly* between the guests, and gives any cents that are left over to the first.
   * @param cents The total.
 * @param guests How many pay.
 * @return What each guest owes.
 * @example
 * split( 1000,3 )
 */
export function split(cents: number, guests: number): number[] {
  const share = Math.floor(cents / guests)
  return [share + (cents % guests), ...Array(guests - 1).fill(share)]
}
`
  },
  jsdoc: {
    preset: jsdoc,
    path: 'source.js',
    sample: `/**
 * adds a tip to a bill
 * @return {number} the new total
 * @arg {{cents:number,currency:string}} bill what was ordered
 * @arg {number} [rate=0.1] the share to add
 */
export function addTip(bill, rate = 0.1) {
  return Math.round(bill.cents * (1 + rate))
}
`
  },
  tsdoc: {
    preset: tsdoc,
    path: 'source.ts',
    sample: `/**
 * Pays a bill.
 * @returns The receipt.
 * @param bill What to pay.
 * @remarks A bill can be paid only once, and a second try is refused by the till.
 * @public
 */
export declare function pay(bill: Bill): Promise<Receipt>
`
  },
  'closure-to-tsdoc': {
    preset: closureToTsdoc,
    path: 'source.ts',
    sample: closure.replace(
      '(guests, opt_filter, opt_limit) {}',
      '(\n  guests: Guest[],\n  opt_filter?: (guest: Guest) => boolean,\n  opt_limit?: number | null\n): string[] {\n  return []\n}'
    )
  },
  'closure-to-jsdoc': {
    preset: closureToJsdoc,
    path: 'source.js',
    sample: closure
  },
  docs: {
    preset: docs,
    path: 'source.js',
    sample: `/**
 * Prints a bill.
 *
 * <p>Amounts are in <code>cents</code>:
 * <ul>
 *   <li>one line for each dish</li>
 *   <li>one for the <b>total</b></li>
 * </ul>
 * @param {number[]} amounts What each dish costs.
 * @example
 * print([450, 1200])
 */
export function print(amounts) {}
`
  },
  lint: {
    preset: lint,
    path: 'source.ts',
    sample: `export class Bill {
  /**
   * Adds a dish. See {@link Bill.totl} for the sum.
   * @param price What it costs.
   * @retruns This bill.
   * @example
   * \`\`\`ts
   * bill.add(450
   * \`\`\`
   */
  add(cents: number): this {
    return this
  }

  total = 0
}
`
  }
} satisfies Record<string, Choice>

export type PresetName = keyof typeof choices
