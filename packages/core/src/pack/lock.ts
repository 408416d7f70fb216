import { mkdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { isSystemError } from '../diagnostics/system-error.ts'
import { TEMPORARY_PREFIX } from '../files/left-out.ts'

/** The lock is held for a few renames, so one this old was left by a run that was killed. */
const STALE_MS = 10_000

/** Runs a step while no other run changes `dir`, so that its packages and SHA256SUMS agree. */
export async function whileLocked<T>(dir: string, step: () => T): Promise<T> {
  const lock = join(dir, `${TEMPORARY_PREFIX}lock`)
  for (;;) {
    try {
      mkdirSync(lock)
      break
    } catch (thrown) {
      if (!isSystemError(thrown, 'EEXIST')) throw thrown
      const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()
      if (Math.abs(Date.now() - since) > STALE_MS) rmSync(lock, { recursive: true, force: true })
      else await setTimeout(20)
    }
  }
  try {
    return step()
  } finally {
    rmSync(lock, { recursive: true, force: true })
  }
}
