import type { Template, Values } from '../../base/template.ts'
import type { PackageOptions } from '../../formats/package-options.ts'
import type { FileSet, FolderFiles, PackageFiles } from '../../io/select/file-set.ts'
import type { PropertyFile, TimeStamp } from './properties/options.ts'

export type FolderInPlace = Pick<
  FolderFiles,
  'dir' | 'include' | 'exclude' | 'gitignore' | 'ignoreFile' | 'exportIgnore'
>

/** Files where they are on disk, under their own names. A string is a folder, a file or a glob. */
export type FilesInPlace = Template | FolderInPlace | Pick<PackageFiles, 'package'>

export interface PackTask {
  /** Makes the config's packages. */
  task: 'pack'
  /** The ids of the packages to make, along with those that they contain. @default all */
  only?: string | string[]
  /** The build's output. @default 'dist', or what Next exported */
  dir?: Template
}

export interface ArchiveTask
  extends Pick<PackageOptions, 'level' | 'folders' | 'first' | 'store' | 'maxSize' | 'mustContain'> {
  /** Writes one archive, which is not among the config's packages. */
  task: 'zip' | 'tar'
  /** The archive's path. For `tar`, the extension picks the compression. */
  file: Template
  /** What it holds: a file set, or a list of them. @default 'dist' */
  files?: FileSet | FileSet[]
}

/** Names one package: give `file` or `package`. */
export interface OnePackage {
  /** The package's path. @default the file of `package` */
  file?: Template
  /** The `id` of one of the config's packages. @default none */
  package?: string
}

export interface UnpackTask extends OnePackage {
  /** Extracts an archive. */
  task: 'unpack'
  /** The folder to unpack into. */
  to: Template
  /** Whether to replace files that are there already. If not, such a file is an error. @default true */
  overwrite?: boolean
}

export interface CopyTask {
  /** Copies or moves files, with their modes. */
  task: 'copy' | 'move'
  /** A file set, or a list of them. Give this or `file`. @default none */
  files?: FileSet | FileSet[]
  /** One file, by a path in which no character is a wildcard. @default none */
  file?: Template
  /** The folder that gets the files. Give this or `tofile`. @default none */
  to?: Template
  /** The new path of the one file. @default none */
  tofile?: Template
  /** Whether to replace files that are there already. If not, those are skipped. @default true */
  overwrite?: boolean
  /** Text to replace on the way, as in `replace`: `{ '@VERSION@': '{version}' }`. @default none */
  tokens?: Record<string, Template>
}

export interface DeleteTask extends Pick<FolderFiles, 'include' | 'exclude'> {
  /** Removes a folder, what its patterns match, or `files`. It never leaves the project. */
  task: 'delete'
  /** The folder to remove or, with patterns, to look in. Give this or `files`. @default none */
  dir?: Template
  /** Files, folders and globs to remove. @default none */
  files?: FilesInPlace | FilesInPlace[]
}

export interface MkdirTask {
  /** Makes a folder, and those above it. */
  task: 'mkdir'
  /** The folder to make. */
  dir: Template
}

export interface ReplaceTask {
  /** Replaces text in place. Each file keeps its encoding, and binary files are left alone. */
  task: 'replace'
  /** The files to change. */
  files: FilesInPlace | FilesInPlace[]
  /** What to put in, by the exact text to look for: `{ '@VERSION@': '{version}' }`. */
  tokens: Record<string, Template>
}

export interface ReplaceRegExpTask {
  /** Replaces what a regular expression matches, in place. */
  task: 'replaceregexp'
  /** The files to change. */
  files: FilesInPlace | FilesInPlace[]
  /** A JavaScript regular expression, or its source as a string. It has no placeholders. */
  match: string | RegExp
  /** What to put in. `$1` or `\1` is a group, `$<name>` a named one, and `$&` or `\0` the whole match. */
  replace: Template
  /** Any of `g`, `i`, `m`, `s` and `u`. Without `g`, only the first match is replaced. @default none */
  flags?: string
  /** Apply it to each line on its own. @default false */
  byline?: boolean
}

export interface ConcatTask {
  /** Joins files into one. */
  task: 'concat'
  /** File sets, in the order to join them. Within a set, files are sorted by path. */
  files: FileSet | FileSet[]
  /** The file to write. */
  destfile: Template
  /** Text to put before the first file. @default none */
  header?: Template
  /** Text to put after the last file. @default none */
  footer?: Template
  /** Add a line break to each file that does not end with one. @default false */
  fixlastline?: boolean
  /** Keep what `destfile` holds, and add to it. @default false */
  append?: boolean
  /** Join the bytes as they are. Otherwise the files are read as text, and written as UTF-8. @default false */
  binary?: boolean
}

export interface ChmodTask {
  /** Changes the permissions of files. */
  task: 'chmod'
  /** The files to change. Folders and links keep their permissions. */
  files: FilesInPlace | FilesInPlace[]
  /** As for the chmod program: `'755'`, `'+x'` or `'u=rw,go=r'`. */
  perm: string
}

export interface ChecksumTask {
  /** Writes checksums, as `sha256sum -c` reads them. */
  task: 'checksum'
  /** The files to hash. */
  files: FilesInPlace | FilesInPlace[]
  /** The hash function. @default 'sha256' */
  algorithm?: 'md5' | 'sha1' | 'sha256' | 'sha384' | 'sha512'
  /** One list for all the files. @default one beside each file, such as `app.zip.sha256` */
  file?: Template
}

export interface PropertyTask extends PropertyFile {
  /** Reads a Java property file, for the tasks that come after it. A property that is set already stays. */
  task: 'property'
}

export interface TimeStampTask extends TimeStamp {
  /** Sets `{DSTAMP}`, `{TSTAMP}` and `{TODAY}` to the release's time, for the tasks that come after it. */
  task: 'tstamp'
}

export interface ExecTask {
  /** Runs a program, with no shell. */
  task: 'exec'
  /** The program. It is looked for in node_modules/.bin, and then on the PATH. */
  command: Template
  /** Its arguments, each passed as it is. @default none */
  args?: Template[]
  /** The folder to run it in. @default the project's root */
  cwd?: Template
  /** Added to the environment. @default none */
  env?: Record<string, Template>
  /** After how many seconds to end the program and fail. @default never */
  timeout?: number
}

export interface EchoTask {
  /** Prints to standard output. */
  task: 'echo'
  /** The text to print. */
  message: Template
}

export interface FailTask {
  /** Stops the run with an error. */
  task: 'fail'
  /** What the error says. @default the condition */
  message?: Template
  /** Fail only if this holds. @default true */
  if?: Condition
  /** Fail only if this does not hold. @default false */
  unless?: Condition
}

export interface VerifyTask {
  /** Checks packages as `waybill verify` does. */
  task: 'verify'
  /** The path of one package to check. @default the config's packages */
  file?: Template
  /** The ids of the config's packages to check. @default all */
  only?: string | string[]
  /** Whether warnings count as errors. @default false */
  strict?: boolean
}

export interface PublishTask extends OnePackage {
  /** Uploads to InDefero. With neither `file` nor `package`, the config's one InDefero package. */
  task: 'publish'
  /** The server's address: what comes before `/p/PROJECT/`. */
  url: Template
  /** The project's short name, as in its address. */
  project: Template
  /** How many seconds to wait for a reply. @default 120 */
  timeout?: number
}

/** What a function task is given. */
export interface TaskContext {
  /** What templates can use: `name`, `version`, `previousVersion` and the properties. */
  values: Values
  /** The project's root, as an absolute path. */
  root: string
  /** The folder that gets the packages, as an absolute path. */
  outDir: string
  /** The absolute paths of what `pack`, `zip` and `tar` have made so far in this run. */
  artifacts: string[]
  /** Fills in placeholders as built-in tasks do. An unknown one fails the task. */
  expand(template: Template): string
  /** Puts JSON data into the task's result, which `waybill run --json` prints. */
  setResult(data: unknown): void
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
  | CopyTask
  | DeleteTask
  | MkdirTask
  | ReplaceTask
  | ReplaceRegExpTask
  | ConcatTask
  | ChmodTask
  | PropertyTask
  | TimeStampTask
  | FailTask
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
  /** For `waybill run --list`. @default none */
  description?: string
  /** The targets that run first, in this order. @default none */
  depends?: string | string[]
  /** Run the tasks only if this holds. The targets in `depends` run either way. @default true */
  if?: Condition
  /** Run the tasks only if this does not hold. @default false */
  unless?: Condition
  /**
   * What its programs and functions read. With this, the target is skipped while nothing that it uses has changed.
   * @default none, so it always runs
   */
  inputs?: FilesInPlace | FilesInPlace[]
  /** What its programs and functions write. @default none */
  outputs?: FilesInPlace | FilesInPlace[]
  /** Run one after another. @default none */
  tasks?: Task[]
}
