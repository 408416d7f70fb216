import { mkdirSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { bestEffort, isSystemError } from '../../base/diagnostics/system-error.ts'
import { TEMPORARY_PREFIX } from '../../io/files/default-excludes.ts'

/** The holder keeps the lock's time fresh, so one this old was left by a run that was killed. */
const STALE_MS = 10_000
const REFRESH_MS = 1000

function tryLock(lock: string): boolean {
  try {
    mkdirSync(lock)
    return true
  } catch (thrown) {
    if (!isSystemError(thrown, 'EEXIST')) throw thrown
    const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()
    if (Math.abs(Date.now() - since) > STALE_MS) rmSync(lock, { recursive: true, force: true })
    return false
  }
}

/** Runs a step while no other run changes `dir`, so that what it finds there is whole and stays as it is. */
export async function withLock(
  dir: string,
  signal: AbortSignal | undefined,
  step: () => Promise<void>,
): Promise<void> {
  const lock = join(dir, `${TEMPORARY_PREFIX}lock`)
  while (!tryLock(lock)) {
    await setTimeout(20)
    signal?.throwIfAborted()
  }
  const refresh = setInterval(() => bestEffort(() => utimesSync(lock, new Date(), new Date())), REFRESH_MS)
  try {
    await step()
  } finally {
    clearInterval(refresh)
    rmSync(lock, { recursive: true, force: true })
  }
}
