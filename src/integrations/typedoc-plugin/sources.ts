// The project index of a TypeDoc run: its sources, and all that they import.
import path from 'node:path'
import {TypeScript, type Application} from 'typedoc'
import {specifiersIn} from '../../pipeline/project/modules.js'
import {ProjectIndex} from '../../pipeline/project/project-index.js'
import {summarize} from '../../pipeline/project/summarize.js'
import type {FileSummary} from '../../pipeline/project/types.js'

const library = path.dirname(TypeScript.getDefaultLibFilePath({}))

/** A source of the project, not of a dependency or of the compiler. */
export const isOwnSource = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(file) &&
  !path.relative('', file).split(path.sep).includes('node_modules') &&
  path.resolve(file, '..') !== path.resolve(library)

export class Sources {
  #app: Application
  #read: (file: string) => string | undefined
  #files = new Map<string, {text: string; summary: FileSummary}>()
  #index: ProjectIndex | undefined

  constructor(app: Application, read: (file: string) => string | undefined) {
    this.#app = app
    this.#read = read
  }

  get index(): ProjectIndex {
    const {baseUrl, paths, pathsBasePath = ''} = this.#compilerOptions()
    const folder = path.resolve(String(pathsBasePath))

    return (this.#index ??= new ProjectIndex(
      Array.from(this.#files.values(), ({summary}) => summary),
      {tsconfigs: [{folder, baseUrl, paths}]}
    ))
  }

  /** Takes in a file that is new or has changed, and those of `others` that are new. */
  update(file: string, text: string, others: readonly string[]): void {
    if (this.#files.get(file)?.text === text) return
    const options = this.#compilerOptions()
    const queue = new Set([file])
    const add = (other: string | undefined): void => {
      if (other && isOwnSource(other) && !this.#files.has(path.resolve(other)))
        queue.add(path.resolve(other))
    }

    this.#index = undefined
    for (const other of [...this.#app.options.getFileNames(), ...others])
      add(other)

    for (const next of queue) {
      const value = next === file ? text : this.#read(next)
      if (value === undefined) continue
      const summary = summarize({path: next, value})
      this.#files.set(next, {text: value, summary})

      for (const specifier of specifiersIn(summary)) {
        add(
          TypeScript.resolveModuleName(specifier, next, options, TypeScript.sys)
            .resolvedModule?.resolvedFileName
        )
      }
    }
  }

  #compilerOptions(): TypeScript.CompilerOptions {
    return this.#app.options.getCompilerOptions(this.#app.logger)
  }
}
