// Other tools check their own configs, so a value of the wrong type counts as absent here.

export const fieldsIn = (value: unknown): Record<string, unknown> =>
  value && typeof value === 'object' ? (value as Record<string, unknown>) : {}

/** The strings of a list, or a lone string as a list. */
export const stringsIn = (value: unknown): string[] =>
  [value].flat().filter((item) => typeof item === 'string')
