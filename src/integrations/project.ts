import type {Processor} from 'unified'
import {untilConfigChanges} from '../config/changes.js'
import {createIgnoreTest, type IsIgnored} from '../config/ignore.js'
import {createOptionWarner} from '../config/prettier-config.js'

/** What a host keeps from one file to the next. */
export interface Project {
  isIgnored: IsIgnored
  processors: Map<string, Processor>
  /** Tells once of the options in a file's Prettier config that have no effect. */
  warn(file: string): void
}

export const createProjects = (): ((file: string) => Project) =>
  untilConfigChanges(() => ({
    isIgnored: createIgnoreTest(),
    processors: new Map(),
    warn: createOptionWarner((text) => console.warn(`recomment: ${text}`))
  }))
