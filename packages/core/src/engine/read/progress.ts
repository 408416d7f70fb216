import { basename } from 'node:path'
import type { WorkOptions } from '../../base/progress.ts'

/** Counts the bytes of a package's files as they are read. */
export interface ReadProgress {
  advance(bytes: number): void
  /** Says how many bytes are left. For a compressed tar that is known only once it has been listed. */
  expect(bytes: number): void
}

export function readProgress(path: string, { onProgress }: WorkOptions): ReadProgress {
  const label = basename(path)
  let done = 0
  let total: number | undefined
  function advance(bytes: number): void {
    done += bytes
    onProgress?.({ label, done, ...(total !== undefined && { total }), unit: 'bytes' })
  }
  return {
    advance,
    expect(bytes) {
      total = done + bytes
      if (done > 0) advance(0)
    },
  }
}
