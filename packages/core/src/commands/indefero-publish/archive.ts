import { statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { writers } from '../../archive/containers/write.ts'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { type DiskContents, type FileEntry, isFile, memoryEntry } from '../../base/entry.ts'
import type { Reading } from '../../engine/read/reading.ts'
import { MANIFEST } from '../../formats/indefero/model.ts'
import { writeManifest } from '../../formats/indefero/plan/write.ts'
import { readRelease } from '../../formats/indefero/read.ts'
import { hashContents } from '../../io/checksums/hash.ts'
import { withTempDir } from '../../io/files/temp-dir.ts'
import type { Wanted } from './model.ts'

/** A release archive that has been verified, and is open. */
export interface Archive {
  manifest: Wanted[]
  /** Gives `use` a zip of just these downloads: the archive itself if they are all, else a temporary one. */
  withZipOf<T>(downloads: Wanted[], use: (zip: DiskContents) => Promise<T>): Promise<T>
}

/** With its time, so that the upload breaks off if the file is written to in the meantime. */
function onDisk(file: string): DiskContents {
  const { size, mtimeMs } = statSync(file)
  return { type: 'disk', file, size, mtimeMs }
}

export async function readArchive({ opened, place, context }: Reading): Promise<Archive> {
  if (opened.container !== 'zip') {
    fail('publish/not-a-zip', place, 'The server takes only a zip.', 'Pack it with the format `indefero`.')
  }
  const whole = onDisk(opened.path)
  // The server goes by the names as they are stored.
  const stored = opened.entries.map((entry) => ({ ...entry, path: entry.storedPath ?? entry.path }))
  const files = new Map(stored.filter(isFile).map((entry) => [entry.path, entry]))
  const entryOf = ({ name }: { name: string }): FileEntry =>
    files.get(name) ??
    fail('files/changed', place, 'The archive changed after it was verified.', 'Try again.')

  const manifest: Wanted[] = []
  for (const { place: _, ...download } of (await readRelease(opened, context)).downloads) {
    context.signal?.throwIfAborted()
    manifest.push({ ...download, md5: await hashContents(entryOf(download).contents, 'md5') })
  }

  return {
    manifest,
    withZipOf(downloads, use) {
      if (downloads.length === manifest.length) return use(whole)
      return withTempDir(tmpdir(), async (scratch) => {
        const text = await writeManifest(downloads.map((download) => ({ ...download, place })))
        const path = join(scratch, `part-of-${basename(opened.path)}`)
        const write = await writers.zip()
        await write([...downloads.map(entryOf), memoryEntry(MANIFEST, text)], path, {
          threads: 1,
          timeOf: () => Math.floor(Date.now() / 1000),
          scratch,
          signal: context.signal,
          advance() {},
        })
        return use(onDisk(path))
      })
    },
  }
}
