import type { ContainerName, OpenedPackage } from '../archive/containers/container.ts'
import type { Report } from '../base/diagnostics/diagnostic.ts'
import type { Contents, Entry } from '../base/entry.ts'
import type { Limits } from '../base/limits.ts'
import type { WorkOptions } from '../base/progress.ts'
import type { Expand, Template, Values } from '../base/template.ts'
import type { StandardSchema } from '../base/validate.ts'
import type { Project } from '../io/project.ts'

/** What a format is given to plan one package. */
export interface PlanContext<Options> extends WorkOptions {
  /** The format's own options, validated. */
  options: Options
  /** What the package's file sets hold, sorted by path. A folder has an entry only if it is empty. */
  entries: Entry[]
  /** The package's file name, without folders. */
  file: string
  /** Where the package will be. Whatever is there now is the previous one. */
  path: string
  container: ContainerName
  /** The package's place in the config. An option's is `${place}.key`. */
  place: string
  root: string
  project: Project
  values: Values
  /** The release's time, in seconds since 1970. */
  time: number
  /** A folder for temporary files, which lasts until the package is written. */
  scratch: string
  expand: Expand
  report: Report
  stream(contents: Contents): AsyncIterable<Uint8Array>
}

export interface Plan<Model> {
  /** Everything that goes into the package, its manifest included, in any order. */
  entries: Entry[]
  /** What `check` looks at. */
  model: Model
  /**
   * For the `file` container: files beside the package that only the previous one needed, to be removed.
   * A function is called last, while no other run can change what is there.
   */
  obsolete?: string[] | (() => Promise<string[]>)
}

export interface ReadContext extends WorkOptions {
  limits: Limits
  report: Report
  stream(contents: Contents): AsyncIterable<Uint8Array>
}

export interface CheckContext<Options> {
  /** The package's file name, without folders. */
  file: string
  /** The format's options when packing. A package that was read has none. */
  options?: Options
  report: Report
}

/**
 * A kind of package. Packing calls `plan` and verifying calls `read`. Both give a model, and the same
 * `check` runs on it, so what packs without a complaint also verifies.
 */
export interface Format<Options = Record<string, unknown>, Model = unknown> {
  /** What results and `--format` call it. */
  name: string
  /** A validator for each option of its own. @default none */
  options?: Record<keyof Options, StandardSchema>
  /** The package's `file`, if the config gives none. */
  defaultFile: Template
  /** The file extensions that it can write, in lower case; `/` is a folder. @default those of `archive` */
  endings?: Record<string, ContainerName>
  /**
   * What a package without `files` holds: the build's output, nothing, or the config's other packages
   * but folders (and if there are none, the build's output as one zip). @default 'build'
   */
  defaultFiles?(options: Options): 'build' | 'none' | 'packages'
  /** Turns the selected files into all of the package's entries, and a model for `check`. */
  plan(context: PlanContext<Options>): Plan<Model> | Promise<Plan<Model>>
  /** Whether a package is meant to be in this format, however faulty it is. @default never detected */
  detect?(opened: OpenedPackage, context: ReadContext): boolean | Promise<boolean>
  /** Reads a package's model, for `verify`, `inspect` and `diff`. @default no model */
  read?(opened: OpenedPackage, context: ReadContext): Model | Promise<Model>
  /** Reports what is wrong with a model, whether it was planned or read. @default no checks */
  check?(model: Model, context: CheckContext<Options>): void
  /** Checks the finished package's size in bytes, which the model cannot know. @default no limit */
  checkSize?(size: number, context: CheckContext<Options>): void
  /** What `inspect` shows and `diff` compares: lines for people, and plain data. @default nothing */
  describe?(model: Model): { lines: string[]; manifest: unknown }
}

/** Formats by name, each loaded when it is first needed. Detection tries them in this order. */
// biome-ignore lint/suspicious/noExplicitAny: a format both takes and gives its types, so `unknown` would fit none
export type FormatList = Record<string, () => Promise<Format<any, any>>>
