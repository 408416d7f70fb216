import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { type Diagnostic, error, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { bestEffort, diagnose, isSystemError } from '../../base/diagnostics/system-error.ts'
import { displayPath, isRealFolder } from '../../base/paths.ts'
import { TEMPORARY_PREFIX } from './default-excludes.ts'

/** Puts the file or folder `from` at `to`, in place of what is there. Without `from`, it removes `to`. */
export interface Change {
  from?: string
  to: string
}

/** A change that needs only renames, all within one folder's file system. */
interface Step extends Change {
  /** Where what was at `to` is kept, if anything was there. */
  backup?: string
  /** What is at `to` has to be moved away, since a rename cannot replace it. */
  clear: boolean
}

interface Undo {
  step: Step
  run(): void
}

/** Returns whether a rename was enough. */
function moveOrCopy(from: string, to: string): boolean {
  try {
    fs.renameSync(from, to)
    return true
  } catch (thrown) {
    if (!isSystemError(thrown, 'EXDEV')) throw thrown
    fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true })
    return false
  }
}

/** A second name for a file, so that one rename can replace it and its own name is never empty. */
function linkOrCopy(file: string, to: string): void {
  // Windows deletes no name of a file that a program has open, so a link would be left behind.
  if (process.platform !== 'win32') bestEffort(() => fs.linkSync(file, to))
  if (!fs.existsSync(to)) fs.copyFileSync(file, to)
}

/**
 * Brings the new file and a backup of the old one into `near`, a temporary name beside their place.
 * `renamable` has the pairs of folders between which a rename has worked, whose further files can wait where they are.
 */
function prepare({ from, to }: Change, near: string, renamable: Set<string>): Step {
  const earlier = fs.lstatSync(to, { throwIfNoEntry: false })
  const clear = earlier !== undefined && (from === undefined || !earlier.isFile() || isRealFolder(from))
  const step = { from, to, backup: earlier && `${near}-earlier`, clear }
  const way = from && `${dirname(from)}\0${dirname(to)}`
  if (from && way && !renamable.has(way)) {
    step.from = `${near}-new`
    if (moveOrCopy(from, step.from)) renamable.add(way)
  }
  if (step.backup && !clear) linkOrCopy(to, step.backup)
  return step
}

function apply(step: Step, undos: Undo[]): void {
  const { from, to, backup, clear } = step
  const restore = backup && { step, run: () => fs.renameSync(backup, to) }
  if (restore && clear) {
    fs.renameSync(to, backup)
    undos.push(restore)
  }
  if (from === undefined) return
  fs.renameSync(from, to)
  undos.push(restore && !clear ? restore : { step, run: () => fs.rmSync(to, { recursive: true }) })
}

/** The system's error names a temporary file. The user needs the real one's name. */
function explain(thrown: unknown, path: string): Diagnostic[] {
  const place = displayPath(path)
  const inUse = process.platform === 'win32' && isSystemError(thrown, 'EPERM', 'EBUSY', 'EACCES')
  const remedy = 'Close any program that has it open, and check its permissions.'
  if (inUse) return [error('io/denied', place, 'It cannot be replaced.', remedy)]
  return diagnose(thrown, place).map((one) => ({ ...one, place }))
}

/** Returns the steps that could not be undone. */
function rollBack(undos: Undo[]): Set<Step> {
  const stuck = new Set<Step>()
  for (const { step, run } of undos.toReversed()) {
    try {
      run()
    } catch {
      stuck.add(step)
    }
  }
  return stuck
}

function notRestored({ to, backup }: Step): Diagnostic {
  const remedy = backup ? `The earlier one is kept as ${displayPath(backup)}. Move it back.` : 'Remove it.'
  return error('output/not-restored', displayPath(to), 'After the failure, this could not be undone.', remedy)
}

/**
 * Makes all of the changes in order, or none. Whatever is slow or needs room comes first, and each folder
 * that changes has its own temporary one, since it may be on another device.
 */
export function applyChanges(changes: Change[]): void {
  const tempDirs = new Map<string, string>()
  const madeFolders: string[] = []
  const renamable = new Set<string>()
  const undos: Undo[] = []
  let stuck = new Set<Step>()
  let current = ''

  function tempDirIn(folder: string): string {
    const known = tempDirs.get(folder)
    if (known) return known
    const first = fs.mkdirSync(folder, { recursive: true })
    for (let made = folder; first && made.length >= first.length; made = dirname(made)) madeFolders.push(made)
    // Not one of the temporary folders that later runs sweep away: it may come to hold the only copy.
    const dir = fs.mkdtempSync(join(folder, `${TEMPORARY_PREFIX}backup-`))
    tempDirs.set(folder, dir)
    return dir
  }

  try {
    const steps = changes.map((change, index) => {
      current = change.to
      return prepare(change, join(tempDirIn(dirname(change.to)), String(index)), renamable)
    })
    for (const step of steps) {
      current = step.to
      apply(step, undos)
    }
    madeFolders.length = 0
  } catch (thrown) {
    stuck = rollBack(undos)
    throw new WaybillError([...explain(thrown, current), ...[...stuck].map(notRestored)])
  } finally {
    const kept = new Set([...stuck].map(({ backup }) => backup && dirname(backup)))
    for (const dir of tempDirs.values()) {
      if (!kept.has(dir)) bestEffort(() => fs.rmSync(dir, { recursive: true, force: true }))
    }
    for (const folder of madeFolders.sort().reverse()) bestEffort(() => fs.rmdirSync(folder))
  }
}
