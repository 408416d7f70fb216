import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fail } from '../../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../../base/diagnostics/system-error.ts'
import { displayPath } from '../../../base/paths.ts'
import { RECORD_FOLDER } from '../../../formats/easyextension/names.ts'
import { isRunning } from '../../../io/files/temp-dir.ts'

const LOCK_TIMEOUT_MS = 30_000

/** In a container, a killed run may well have had this process's id. */
const ours = new Set<string>()

function isHeld(name: string): boolean {
  const pid = Number(name.split('-')[1])
  return pid === process.pid ? ours.has(name) : pid > 0 && isRunning(pid)
}

/** Stakes a claim, and returns another live one if there is any. Of two runs, at least one sees the other. */
function claim(folder: string, own: string): string | undefined {
  try {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, own), '', { flag: 'wx' })
  } catch (thrown) {
    // A run that was just ending took the empty folder away.
    if (isSystemError(thrown, 'ENOENT')) return own
    throw thrown
  }
  const others = readdirSync(folder).filter((name) => name.startsWith('lock-') && name !== own)
  const held = others.find(isHeld)
  for (const name of held ? [own] : others) rmSync(join(folder, name), { force: true })
  return held
}

/**
 * Runs a step while no other run changes the game. An install can keep its thread busy for minutes,
 * so unlike the lock on `outDir`, this one goes by whether its process lives and not by its age.
 */
export async function whileGameLocked<T>(
  dir: string,
  signal: AbortSignal | undefined,
  step: () => Promise<T>,
): Promise<T> {
  const folder = join(dir, RECORD_FOLDER)
  const own = `lock-${process.pid}-${randomUUID()}`
  const deadline = Date.now() + LOCK_TIMEOUT_MS
  ours.add(own)
  try {
    for (let other = claim(folder, own); other; other = claim(folder, own)) {
      if (Date.now() > deadline) {
        const remedy = 'Wait for it to end. If none is running, delete this file.'
        fail(
          'easyextension/busy',
          displayPath(join(folder, other)),
          'Another run is changing the game.',
          remedy,
        )
      }
      await setTimeout(20 + Math.random() * 80)
      signal?.throwIfAborted()
    }
    return await step()
  } finally {
    ours.delete(own)
    rmSync(join(folder, own), { force: true })
    removeIfEmpty(folder)
  }
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder)
  } catch (thrown) {
    if (!isSystemError(thrown, 'ENOTEMPTY', 'EEXIST', 'ENOENT', 'ENOTDIR')) throw thrown
  }
}
