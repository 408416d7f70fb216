import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

/** A file that is read at any position. */
export interface Source {
  size: number
  /** The bytes from `position` on, which the caller may keep. There are fewer only at the file's end. */
  read(position: number, length: number): Buffer
  /** Fills `target` from `position` on, and returns how many bytes there were. */
  readInto(target: Uint8Array, position: number): number
  close(): void
}

/** Small reads mostly follow each other, so one system call serves many. */
const READ_AHEAD = 16 * 1024

export function openSource(path: string): Source {
  let fd: number | undefined = openSync(path, 'r')
  const { size } = fstatSync(fd)
  let start = 0
  let held = Buffer.alloc(0)

  function readInto(target: Uint8Array, position: number): number {
    // The number of a closed file may be another's by now.
    if (fd === undefined) throw new Error(`${path} was read after it was closed.`)
    const length = Math.min(target.length, size - position)
    let filled = 0
    for (let read = -1; read !== 0 && filled < length; filled += read) {
      read = readSync(fd, target, filled, length - filled, position + filled)
    }
    return filled
  }

  return {
    size,
    readInto,
    read(position, length) {
      if (position >= size) return Buffer.alloc(0)
      if (position < start || position + length > start + held.length) {
        const bytes = Buffer.allocUnsafe(Math.min(Math.max(length, READ_AHEAD), size - position))
        held = bytes.subarray(0, readInto(bytes, position))
        start = position
      }
      return held.subarray(position - start, position - start + length)
    },
    close() {
      if (fd !== undefined) closeSync(fd)
      fd = undefined
    },
  }
}
