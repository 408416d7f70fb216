import { futimesSync, lutimesSync, mkdirSync, symlinkSync } from 'node:fs'
import { sep } from 'node:path'
import type { Entry, FileEntry } from '../../base/entry.ts'
import { parentOf } from '../../base/paths.ts'
import { writeNewFile } from '../../io/files/output-file.ts'
import { eachFile } from './each-file.ts'
import type { Reading } from './reading.ts'

/** Every folder that the entries need, each after the one that holds it. */
export function foldersOf(entries: readonly Entry[]): string[] {
  const folders = new Set<string>()
  for (const { kind, path } of entries) {
    let folder = kind === 'folder' ? path : parentOf(path)
    for (; folder !== '' && !folders.has(folder); folder = parentOf(folder)) folders.add(folder)
  }
  return [...folders].sort()
}

/** A `Date`, because Node takes a negative number of seconds for "now". */
function timeOf({ mtimeMs = Number.NaN }: Entry): Date | undefined {
  const time = new Date(mtimeMs)
  return Number.isNaN(time.getTime()) ? undefined : time
}

function writeFile(entry: FileEntry, blocks: AsyncIterable<Uint8Array>, file: string): Promise<void> {
  const time = timeOf(entry)
  return writeNewFile(file, blocks, {
    mode: entry.mode & 0o777,
    finish: (fd) => time && futimesSync(fd, time, time),
  })
}

/** Writes a package's entries into an empty folder. Links come last, so nothing is written through one. */
export async function extract(reading: Reading, dir: string): Promise<void> {
  const { entries } = reading.opened
  const at = (path: string): string => dir + sep + path
  for (const folder of foldersOf(entries)) mkdirSync(at(folder), { recursive: true })
  await eachFile(reading, (entry, blocks) => writeFile(entry, blocks, at(entry.path)))
  for (const entry of entries) if (entry.kind === 'link') symlinkSync(entry.target, at(entry.path))
  // Last, because writing into a folder changes its time.
  for (const entry of entries) {
    const time = entry.kind !== 'file' && timeOf(entry)
    if (time) lutimesSync(at(entry.path), time, time)
  }
}
