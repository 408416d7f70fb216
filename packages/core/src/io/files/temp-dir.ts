import { createHash } from 'node:crypto'
import { mkdirSync, mkdtempSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname, join } from 'node:path'
import { bestEffort, isSystemError } from '../../base/diagnostics/system-error.ts'
import { TEMPORARY_PREFIX } from './default-excludes.ts'

/**
 * A temporary folder. It goes when the process exits, or after a kill, when the next one is made beside it.
 * One that cannot be removed does no harm: it is never packed.
 */
export interface TempDir {
  dir: string
  remove(): void
}

const live = new Set<TempDir>()

function removeAll(): void {
  for (const scratch of live) scratch.remove()
}

/** A process id means something only on its own machine, and the folder may be shared. */
function ownPrefix(): string {
  return `${TEMPORARY_PREFIX}${createHash('sha256').update(hostname()).digest('hex').slice(0, 6)}-`
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (thrown) {
    return !isSystemError(thrown, 'ESRCH')
  }
}

function sweep(parent: string, prefix: string): void {
  for (const name of readdirSync(parent)) {
    if (name.startsWith(prefix) && !isRunning(Number.parseInt(name.slice(prefix.length), 10))) {
      bestEffort(() => rmSync(join(parent, name), { recursive: true, force: true }))
    }
  }
}

/** Returns a new folder in `parent`, and the first of the folders above it that had to be made. */
function makeFolder(parent: string, prefix: string, tries = 3): { dir: string; firstMade?: string } {
  try {
    const firstMade = mkdirSync(parent, { recursive: true })
    return { dir: mkdtempSync(join(parent, prefix)), firstMade }
  } catch (thrown) {
    // Another run that had made `parent` may just have ended, and taken it away.
    if (tries > 1 && isSystemError(thrown, 'ENOENT')) return makeFolder(parent, prefix, tries - 1)
    throw thrown
  }
}

/** Makes a scratch folder in `parent`. If `parent` is made for it and stays empty, that goes again too. */
export function createTempDir(parent: string): TempDir {
  const prefix = ownPrefix()
  const { dir, firstMade } = makeFolder(parent, `${prefix}${process.pid}-`)
  bestEffort(() => sweep(parent, prefix))

  const scratch: TempDir = {
    dir,
    remove() {
      live.delete(scratch)
      if (live.size === 0) process.off('exit', removeAll)
      bestEffort(() => {
        rmSync(dir, { recursive: true, force: true })
        for (let up = parent; firstMade && up.length >= firstMade.length; up = dirname(up)) rmdirSync(up)
      })
    },
  }
  if (live.size === 0) process.on('exit', removeAll)
  live.add(scratch)
  return scratch
}

export async function withTempDir<T>(parent: string, use: (dir: string) => Promise<T>): Promise<T> {
  const scratch = createTempDir(parent)
  try {
    return await use(scratch.dir)
  } finally {
    scratch.remove()
  }
}
