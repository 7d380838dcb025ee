// What tsconfig.json and package.json say about modules, as plain data. A
// `folder` is absolute or starts at the working folder, and the other paths of
// its object start at that `folder`.

/** The compiler options for the files below a folder, with `extends` applied. */
export interface TsconfigSummary {
  folder: string
  baseUrl?: string | undefined
  /** Their targets start at `baseUrl`, if there is one. */
  paths?: Record<string, string[]> | undefined
  customConditions?: string[] | undefined
  /** With these three, a package's path to its build leads to the source. */
  rootDir?: string | undefined
  outDir?: string | undefined
  declarationDir?: string | undefined
}

/** A path, fallbacks, or targets by subpath or by condition. */
export type PackageTarget =
  string | null | PackageTarget[] | {[key: string]: PackageTarget}

/** The fields of the package.json in a folder. */
export interface PackageSummary {
  folder: string
  name?: string | undefined
  /** Other packages can import it by its name. */
  isWorkspace?: boolean | undefined
  main?: string | undefined
  types?: string | undefined
  exports?: PackageTarget | undefined
  imports?: Record<string, PackageTarget> | undefined
}

export interface ModuleLayout {
  tsconfigs?: readonly TsconfigSummary[] | undefined
  packages?: readonly PackageSummary[] | undefined
  /** What the workspaces beside the project export. */
  outsideNames?: readonly string[] | undefined
}
