import { createHash } from 'node:crypto'
import type { Entry } from '../base/entry.ts'
import type { WorkOptions } from '../base/progress.ts'
import { hashContents } from '../io/checksums/hash.ts'
import { withProgress } from './progress.ts'

/** Hashes the names, execute bits and contents of some entries, and with `times` their times too. */
export type Fingerprint = (entries: Entry[], options?: { times?: boolean }) => Promise<string>

/** It reads each file once, however many lists hold it. So make a new one after anything has been written. */
export function createFingerprint(runner: WorkOptions): Fingerprint {
  const hashes = new Map<string, string>()

  async function contentsOf(entry: Entry): Promise<string> {
    if (entry.kind !== 'file') return entry.kind === 'link' ? entry.target : ''
    const { contents } = entry
    if (contents.type !== 'disk') return hashContents(contents)
    const hash = hashes.get(contents.file) ?? (await hashContents(contents))
    hashes.set(contents.file, hash)
    return hash
  }

  return async (entries, { times } = {}) => {
    const sum = createHash('sha256')
    for await (const entry of withProgress(entries, 'Comparing files', runner)) {
      const { kind, path, mode, mtimeMs } = entry
      sum.update(JSON.stringify([kind, path, mode, await contentsOf(entry), times && mtimeMs]))
    }
    return sum.digest('hex')
  }
}
