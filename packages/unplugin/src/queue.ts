import type { Log } from '@waybill/core/plugin'
import type { Use } from './pack-build.ts'
import type { Output } from './written.ts'

let last: Promise<unknown> = Promise.resolve()

/** Packs a finished build, after any pack that is under way. The core is loaded only now. */
export function enqueuePack(use: Use, outputs: Output[], log: Log): Promise<void> {
  const packed = last.then(async () => (await import('./pack-build.ts')).packBuild(use, outputs, log))
  last = packed.catch(() => {})
  return packed
}

/** A rebuild waits for this, so that it does not change files that are being packed. */
export async function packsFinished(): Promise<void> {
  await last
}
