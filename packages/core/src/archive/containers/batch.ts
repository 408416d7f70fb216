/*
 * Checks, and perhaps writes, a run of files with one read and no promise. This is the quick way for sound
 * files only: one that fails for any reason is left to its entry's `contents`, which names the cause.
 */
import { closeSync, futimesSync, openSync, unlinkSync } from 'node:fs'
import { sep } from 'node:path'
import { crc32 } from 'node:zlib'
import { bestEffort, isSystemError } from '../../base/diagnostics/system-error.ts'
import { readInto } from '../../io/files/contents.ts'
import { writeFully } from '../../io/files/output-file.ts'
import type { ThreadTask } from '../threads/task.ts'
import { createInflater, type Inflater } from './decompress/inflater.ts'

export interface BatchFile {
  /** Where its data starts in the batch's bytes. */
  offset: number
  packedSize: number
  size: number
  deflated: boolean
  crc: number | undefined
  /** Where and how to write it, in a batch that has a `dir`. */
  path?: string
  mode?: number
  mtimeMs?: number
}

export interface Batch {
  /** The files' data: in shared memory, or in a part of the package. */
  data: Uint8Array | { file: string; offset: number; size: number }
  files: BatchFile[]
  /** The folder to write into, which has the files' folders already. Without one, they are only checked. */
  dir?: string
}

/** The most data that a batch of several files has. */
export const BATCH_BYTES: number = 1024 * 1024

let input: ArrayBuffer | undefined

function load({ data }: Batch): Uint8Array {
  if (data instanceof Uint8Array) return data
  input ??= new ArrayBuffer(BATCH_BYTES)
  const bytes = data.size > BATCH_BYTES ? new Uint8Array(data.size) : new Uint8Array(input, 0, data.size)
  readInto({ type: 'disk', ...data }, bytes, 0)
  return bytes
}

/** A time as `utimes` takes it. Node takes a negative number of seconds for "now", but not such a `Date`. */
export function fileTime(mtimeMs: number | undefined): number | Date | undefined {
  if (mtimeMs === undefined || !(Math.abs(mtimeMs) <= 8.64e15)) return undefined
  return mtimeMs < 0 ? new Date(mtimeMs) : Math.trunc(mtimeMs) / 1000
}

/** Whether the file is sound. Its contents go to `fd`, if there is one. */
function readFile(file: BatchFile, bytes: Uint8Array, inflater: Inflater, fd?: number): boolean {
  const packed = bytes.subarray(file.offset, file.offset + file.packedSize)
  let crc = 0
  let size = 0
  const take = (block: Uint8Array): void => {
    if (file.crc !== undefined) crc = crc32(block, crc)
    if (fd !== undefined) writeFully(fd, block, size)
    size += block.length
  }
  if (file.deflated && packed.length > 0) {
    if (!inflater.inflate(packed, file.size, take)) return false
  } else if (packed.length !== file.size) return false
  else if (packed.length > 0) take(packed)
  return crc === (file.crc ?? 0)
}

/** Whether the file was written whole. If not, nothing of it is left. */
function writeFile(file: BatchFile, bytes: Uint8Array, inflater: Inflater, dir: string): boolean {
  const path = dir + sep + file.path
  let fd: number | undefined
  let written = false
  try {
    fd = openSync(path, 'wx', file.mode)
    try {
      written = readFile(file, bytes, inflater, fd)
      const time = fileTime(file.mtimeMs)
      if (time !== undefined) futimesSync(fd, time, time)
    } finally {
      closeSync(fd)
    }
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown
    written = false
  }
  if (!written && fd !== undefined) bestEffort(() => unlinkSync(path))
  return written
}

/** Gives the indexes of the files that failed. */
export const readBatchTask: ThreadTask<Batch, number[]> = {
  name: 'read',
  run(batch) {
    const { files, dir } = batch
    const [bytes, inflater] = [load(batch), createInflater()]
    const failed: number[] = []
    try {
      files.forEach((file, index) => {
        const done =
          dir === undefined ? readFile(file, bytes, inflater) : writeFile(file, bytes, inflater, dir)
        if (!done) failed.push(index)
      })
    } finally {
      inflater.close()
    }
    return failed
  },
}
