import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { type FileEntry, sizeOf } from '@waybill/core/base'
import { SUMS_FILE, streamContents, walk } from '@waybill/core/io'
import Vinyl from 'vinyl'

/** The most that Node reads into one buffer. */
const MAX_BUFFER = 2 ** 31 - 1

interface Handover {
  /** The folder that the files are said to be in. */
  base: string
  buffer: boolean
  /** Called once nothing more will be read from the disk. */
  onRead(): void
}

/** Everything in `dir` as vinyl files, with SHA256SUMS last, so that it never lists what is not there yet. */
export function toVinyl(dir: string, { base, buffer, onRead }: Handover): Vinyl[] {
  let open = 0

  function contentsOf(entry: FileEntry): Buffer | Readable {
    if (buffer && sizeOf(entry) <= MAX_BUFFER) return readFileSync(join(dir, entry.path))
    open++
    return Readable.from(streamContents(entry.contents), { objectMode: false }).on('close', () => {
      if (--open === 0) onRead()
    })
  }

  const files = walk(dir, { report() {} })
    .toSorted((a, b) => Number(a.path === SUMS_FILE) - Number(b.path === SUMS_FILE))
    .map((entry) => {
      const contents = entry.kind === 'file' ? contentsOf(entry) : null
      const file = new Vinyl({
        base,
        path: join(base, entry.path),
        stat: lstatSync(join(dir, entry.path)),
        contents,
      })
      if (entry.kind === 'link') file.symlink = entry.target
      return file
    })
  if (open === 0) onRead()
  return files
}
