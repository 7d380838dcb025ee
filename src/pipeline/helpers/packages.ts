// Packages that a project may or may not have installed.
import onDemand from '../../platform/on-demand.cjs'

export {importInstalled} from '#platform'

/** The version of the installed Prettier, without loading it. */
export const prettierVersion = (): string | undefined =>
  onDemand.prettierVersion()
