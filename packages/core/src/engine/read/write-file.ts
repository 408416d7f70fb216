import { futimesSync } from 'node:fs'
import { fileTime } from '../../archive/containers/batch.ts'
import type { FileEntry } from '../../base/entry.ts'
import { writeNewFile } from '../../io/files/output-file.ts'

/** Writes one file of a package, with its mode and time. */
export function writeFile(entry: FileEntry, blocks: AsyncIterable<Uint8Array>, file: string): Promise<void> {
  const time = fileTime(entry.mtimeMs)
  return writeNewFile(file, blocks, {
    mode: entry.mode & 0o777,
    finish: (fd) => time !== undefined && futimesSync(fd, time, time),
  })
}
