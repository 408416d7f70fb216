import { hash } from 'node:crypto'
import { closeSync, fstatSync, openSync, readdirSync, readSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isSystemError } from '../diagnostics/system-error.ts'
import { openOutput } from '../files/output-file.ts'
import { createScratch } from '../files/scratch.ts'
import { cacheDir } from '../files/user-dirs.ts'
import { type CacheView, keyNumber, ROW } from './cache-record.ts'

/*
 * Each package has one cache file: the records of its last pack, their index, and the number of rows.
 * A pack reads the old file and writes a new one, so nothing stale piles up.
 */
const EXTENSION = '.deflate-1'
const MAX_FILE = 256 * 1024 * 1024
const MAX_TOTAL = 512 * 1024 * 1024
const ROW_BYTES = ROW * Float64Array.BYTES_PER_ELEMENT

export interface Cache {
  previous: CacheView | undefined
  add(record: Buffer): void
  /** Makes the added records the cache for the next pack. */
  save(): void
  close(): void
}

/** The cache only saves time, so a disk that refuses it must not fail the pack. */
function ifPossible<T>(step: () => T): T | undefined {
  try {
    return step()
  } catch (thrown) {
    if (isSystemError(thrown)) return undefined
    throw thrown
  }
}

function readIndex(fd: number): Float64Array {
  const end = fstatSync(fd).size - 4
  const tail = Buffer.alloc(4)
  if (end > 0) readSync(fd, tail, 0, 4, end)
  const length = tail.readUInt32LE() * ROW_BYTES
  if (length > end) return new Float64Array()
  const index = new Float64Array(new SharedArrayBuffer(length))
  readSync(fd, index, 0, length, end - length)
  return index
}

/** Removes the files used longest ago, until the rest fit. */
function evict(dir: string): void {
  const files = readdirSync(dir)
    .filter((name) => /^[0-9a-f]{32}\.deflate-\d+$/.test(name))
    .map((name) => ({ path: join(dir, name), stats: statSync(join(dir, name)) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)
  let total = 0
  for (const { path, stats } of files) {
    total += stats.size
    if (total > MAX_TOTAL) rmSync(path, { force: true })
  }
}

/** `name` tells one package from all others on this machine, and stays the same from version to version. */
export function openCache(name: string): Cache | undefined {
  const dir = cacheDir()
  const path = join(dir, hash('sha256', name).slice(0, 32) + EXTENSION)
  const scratch = ifPossible(() => createScratch(dir))
  if (!scratch) return undefined
  const draft = join(scratch.dir, 'cache')
  const output = ifPossible(() => openOutput(draft))
  const fd = ifPossible(() => openSync(path, 'r'))
  const rows: [key: number, offset: number, length: number][] = []

  return {
    previous: fd === undefined ? undefined : ifPossible(() => ({ fd, index: readIndex(fd) })),
    add(record) {
      if (!output || output.position + record.length > MAX_FILE) return
      rows.push([keyNumber(record), output.position, record.length])
      ifPossible(() => output.write(record))
    },
    save() {
      if (!output || rows.length === 0) return
      const tail = Buffer.alloc(4)
      tail.writeUInt32LE(rows.length)
      ifPossible(() => {
        output.write(new Uint8Array(Float64Array.from(rows.sort((a, b) => a[0] - b[0]).flat()).buffer))
        output.write(tail)
        output.flush()
        // Renaming over a file makes ext4 write the new one out first, which a cache does not need.
        rmSync(path, { force: true })
        renameSync(draft, path)
        evict(dir)
      })
    },
    close() {
      output?.close()
      if (fd !== undefined) closeSync(fd)
      scratch.remove()
    },
  }
}
