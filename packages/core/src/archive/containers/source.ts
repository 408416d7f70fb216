import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

/** A file that is read at any position. */
export interface Source {
  size: number
  /** The bytes from `position` on, which the caller may keep. There are fewer only at the file's end. */
  read(position: number, length: number): Buffer
  close(): void
}

/** Small reads mostly follow each other, so one system call serves many. */
const READ_AHEAD = 16 * 1024

export function openSource(path: string): Source {
  let fd: number | undefined = openSync(path, 'r')
  const { size } = fstatSync(fd)
  let start = 0
  let held = Buffer.alloc(0)

  function load(position: number, length: number): void {
    // The number of a closed file may be another's by now.
    if (fd === undefined) throw new Error(`${path} was read after it was closed.`)
    const bytes = Buffer.allocUnsafe(Math.min(length, size - position))
    let filled = 0
    for (let read = -1; read !== 0 && filled < bytes.length; filled += read) {
      read = readSync(fd, bytes, filled, bytes.length - filled, position + filled)
    }
    start = position
    held = bytes.subarray(0, filled)
  }

  return {
    size,
    read(position, length) {
      if (position >= size) return Buffer.alloc(0)
      if (position < start || position + length > start + held.length) {
        load(position, Math.max(length, READ_AHEAD))
      }
      return held.subarray(position - start, position - start + length)
    },
    close() {
      if (fd !== undefined) closeSync(fd)
      fd = undefined
    },
  }
}
