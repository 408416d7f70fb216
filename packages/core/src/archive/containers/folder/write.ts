import { chmodSync, fchmodSync, futimesSync, lutimesSync, mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Entry, EXECUTABLE_MODE, type FileEntry } from '../../../base/entry.ts'
import { ancestorsOf } from '../../../base/paths.ts'
import { streamContents } from '../../../io/files/contents.ts'
import { writeNewFile } from '../../../io/files/output-file.ts'
import type { WriteContainer, WriteOptions } from '../container.ts'

function writeFile(entry: FileEntry, file: string, options: WriteOptions): Promise<void> {
  return writeNewFile(file, streamContents(entry.contents), {
    onBlock(length) {
      options.signal?.throwIfAborted()
      options.advance(length)
    },
    finish(fd) {
      fchmodSync(fd, entry.mode)
      futimesSync(fd, options.timeOf(entry), options.timeOf(entry))
    },
  })
}

export const writeFolder: WriteContainer = async (entries, path, options) => {
  const folders = new Map<string, Entry>()
  mkdirSync(path, { recursive: true })

  for (const [index, entry] of entries.entries()) {
    const above = ancestorsOf(entry.path).reverse()
    for (const folder of entry.kind === 'folder' ? [...above, entry.path] : above) {
      if (folders.has(folder)) continue
      mkdirSync(join(path, folder), { recursive: true })
      chmodSync(join(path, folder), EXECUTABLE_MODE)
      folders.set(folder, entry)
    }
    const file = join(path, entry.path)
    if (entry.kind === 'file') await writeFile(entry, file, options)
    if (entry.kind === 'link') {
      symlinkSync(entry.target, file)
      lutimesSync(file, options.timeOf(entry), options.timeOf(entry))
    }
    // The writes are synchronous for speed, so give signals and timers their turn.
    if (index % 256 === 255) await new Promise(setImmediate)
  }

  // Last, because writing into a folder changes its time.
  for (const [folder, entry] of folders)
    lutimesSync(join(path, folder), options.timeOf(entry), options.timeOf(entry))
}

/** Writes the `file` container: the entry named like `path` is that file, and the others go beside it. */
export const writeBeside: WriteContainer = (entries, path, options) =>
  writeFolder(entries, dirname(path), options)
