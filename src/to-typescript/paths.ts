/** Whether `--to typescript` converts a file. It copies all others. */
export const isConvertible = (path: string): boolean =>
  /\.(?:[cm]?js|jsx)$/i.test(path)

/** `a.mjs` becomes `a.mts`. TypeScript allows JSX only in a `.tsx` file. */
export const typeScriptPathOf = (path: string, hasJsx = false): string =>
  path.replace(/\.([cm]?)js(x?)$/i, (_, kind: string, x: string) =>
    hasJsx || x ? '.tsx' : `.${kind.toLowerCase()}ts`
  )
