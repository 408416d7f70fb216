import type { Template, Values } from '../../base/template.ts'
import type { FileSet, FolderFiles, PackageFiles } from '../../io/select/file-set.ts'

/** Files as they lie on disk, under their own names. A string is a folder, a file or a glob. */
export type FilesInPlace =
  Template | Pick<FolderFiles, 'dir' | 'include' | 'exclude'> | Pick<PackageFiles, 'package'>

/** Makes the config's packages. */
export interface PackTask {
  task: 'pack'
  /** The ids of the packages to make, along with those that they contain. @default all */
  only?: string | string[]
  /** The build's output. @default 'dist' */
  dir?: Template
}

/** Writes one archive, which is not among the config's packages. */
export interface ArchiveTask {
  task: 'zip' | 'tar'
  /** For `tar`, the ending picks the compression. */
  file: Template
  /** @default 'dist' */
  files?: FileSet | FileSet[]
  /** How hard to compress, from 0 (only store) to 9. */
  level?: number
}

/** Names one package: give `file` or `package`. */
export interface OnePackage {
  file?: Template
  /** The `id` of one of the config's packages. */
  package?: string
}

export interface UnpackTask extends OnePackage {
  task: 'unpack'
  /** The folder to unpack into. */
  to: Template
  /** Whether to replace files that are there already. @default true */
  overwrite?: boolean
}

export interface TransferTask {
  task: 'copy' | 'move'
  files: FileSet | FileSet[]
  /** The folder that gets the files. */
  to: Template
}

/** Removes a folder, what its patterns match, or `files`. It never leaves the project. */
export interface DeleteTask extends Pick<FolderFiles, 'include' | 'exclude'> {
  task: 'delete'
  dir?: Template
  files?: FilesInPlace | FilesInPlace[]
}

export interface MkdirTask {
  task: 'mkdir'
  dir: Template
}

/** Replaces text in place. Each file keeps its encoding, and binary files are left alone. */
export interface ReplaceTask {
  task: 'replace'
  files: FilesInPlace | FilesInPlace[]
  /** What to put in, by the exact text to look for: `{ '@VERSION@': '{version}' }`. */
  tokens: Record<string, Template>
}

export interface ChecksumTask {
  task: 'checksum'
  files: FilesInPlace | FilesInPlace[]
  /** @default 'sha256' */
  algorithm?: 'md5' | 'sha1' | 'sha256' | 'sha384' | 'sha512'
  /** One list for all the files. @default one beside each file, such as `app.zip.sha256` */
  file?: Template
}

/** Runs a program, with no shell. It is looked for in node_modules/.bin, and then on the PATH. */
export interface ExecTask {
  task: 'exec'
  command: Template
  args?: Template[]
  /** @default the project's root */
  cwd?: Template
  /** Added to the environment. */
  env?: Record<string, Template>
  /** After how many seconds to end the program and fail. @default never */
  timeout?: number
}

export interface EchoTask {
  task: 'echo'
  message: Template
}

/** Checks packages as `waybill verify` does. With neither `file` nor `only`, all those of the config. */
export interface VerifyTask {
  task: 'verify'
  file?: Template
  only?: string | string[]
  /** Whether warnings count as errors. @default false */
  strict?: boolean
}

/** Uploads to InDefero. With neither `file` nor `package`, the config's one InDefero package. */
export interface PublishTask extends OnePackage {
  task: 'publish'
  url: Template
  project: Template
  /** How many seconds to wait for a reply. @default 120 */
  timeout?: number
}

/** What a function task is given. */
export interface TaskContext {
  values: Values
  /** The project's root, as an absolute path. */
  root: string
  /** The folder that gets the packages, as an absolute path. */
  outDir: string
  /** Aborted by Ctrl-C. */
  signal: AbortSignal
  /** Prints a line as the `echo` task does. */
  log(message: string): void
}

/** Fails by throwing. */
export type FunctionTask = (context: TaskContext) => unknown

export type NamedTask =
  | PackTask
  | ArchiveTask
  | UnpackTask
  | TransferTask
  | DeleteTask
  | MkdirTask
  | ReplaceTask
  | ChecksumTask
  | ExecTask
  | EchoTask
  | VerifyTask
  | PublishTask

export type Task = NamedTask | FunctionTask

/**
 * The name of a property, or `env.NAME` for an environment variable. It holds when that is set to anything
 * but `''`, `false`, `no`, `off` or `0`. A function is called when the target's turn comes.
 */
export type Condition = string | boolean | ((values: Values) => unknown)

/** A step of a release, which runs at most once in a run. */
export interface Target {
  /** For `waybill run --list`. */
  description?: string
  /** The targets that run first, in this order. */
  depends?: string | string[]
  /** Run the tasks only if this holds. The targets in `depends` run either way. */
  if?: Condition
  /** Run the tasks only if this does not hold. */
  unless?: Condition
  /** What the tasks read. They are skipped while these and `outputs` are as the last run left them. */
  inputs?: FilesInPlace | FilesInPlace[]
  /** What the tasks write. */
  outputs?: FilesInPlace | FilesInPlace[]
  /** Run one after another. */
  tasks?: Task[]
}
