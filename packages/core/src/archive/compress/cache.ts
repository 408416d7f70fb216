import { hash, randomBytes } from 'node:crypto'
import { closeSync, fstatSync, mkdirSync, openSync, readdirSync, readSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { type OutputFile, outputTo } from '../../io/files/output-file.ts'
import { cacheDir } from '../../io/files/user-dirs.ts'
import { type CacheView, ROW, SECRET } from './cache-record.ts'

/*
 * Each package has one cache file, which ends in the index of its last pack's records, the secret and the
 * number of rows. A pack adds its new records and another index, until so much is stale that it starts a
 * new file. Nothing is locked or written atomically, since each record has a MAC. The cache only saves
 * time, so a disk that refuses it does not fail the pack.
 */
const EXTENSION = '.deflate-1'
const MAX_FILE = 256 * 1024 * 1024
const MAX_TOTAL = 512 * 1024 * 1024
const MAX_STALE = 0.25
const ROW_BYTES = ROW * Float64Array.BYTES_PER_ELEMENT
const TAIL = SECRET + 4

export interface Cache {
  view: CacheView
  /** `offset` is where the record was found, if it is not new. */
  add(key: number, record: Uint8Array, offset?: number): void
  /** Makes the added records the cache for the next pack. */
  close(): void
}

interface Previous extends Required<CacheView> {
  /** Where to go on writing, unless too much of the file is stale. */
  end?: number
}

function readPrevious(fd: number): Previous | undefined {
  const { size } = fstatSync(fd)
  if (size < TAIL) return undefined
  const tail = Buffer.alloc(TAIL)
  readSync(fd, tail, 0, TAIL, size - TAIL)
  const length = tail.readUInt32LE(SECRET) * ROW_BYTES
  if (length > size - TAIL) return undefined
  const index = new Float64Array(new SharedArrayBuffer(length))
  readSync(fd, index, 0, length, size - TAIL - length)
  let stale = size
  for (let at = ROW - 1; at < index.length; at += ROW) stale -= index[at] as number
  const end = stale >= 0 && stale <= size * MAX_STALE ? size : undefined
  return { secret: tail.subarray(0, SECRET), previous: { fd, index }, end }
}

/** The old file is removed and not emptied, so that it can still be read. */
function startOver(path: string): OutputFile {
  mkdirSync(dirname(path), { recursive: true })
  rmSync(path, { force: true })
  return outputTo(openSync(path, 'wx', 0o600))
}

function writeIndex(output: OutputFile, places: Map<number, number[]>, secret: Uint8Array): void {
  const index = new Float64Array(places.size * ROW)
  Float64Array.from(places.keys())
    .sort()
    .forEach((key, row) => {
      index[row * ROW] = key
      index.set(places.get(key) ?? [], row * ROW + 1)
    })
  const tail = Buffer.alloc(TAIL)
  tail.set(secret)
  tail.writeUInt32LE(places.size, SECRET)
  output.write(new Uint8Array(index.buffer))
  output.write(tail)
  output.flush()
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
export function openCache(name: string): Cache {
  const path = join(cacheDir(), hash('sha256', name).slice(0, 32) + EXTENSION)
  const fd = bestEffort(() => openSync(path, 'r'))
  const found = fd === undefined ? undefined : bestEffort(() => readPrevious(fd))
  const { end, ...view }: CacheView & { end?: number } = found ?? { secret: randomBytes(SECRET) }
  const output = bestEffort(() => (end ? outputTo(openSync(path, 'r+'), end) : startOver(path)))
  const places = new Map<number, [offset: number, length: number]>()

  return {
    view,
    add(key, record, offset) {
      if (!output || places.has(key)) return
      if (end && offset !== undefined) places.set(key, [offset, record.length])
      else if (output.position + record.length <= MAX_FILE) {
        places.set(key, [output.position, record.length])
        bestEffort(() => output.write(record))
      }
    },
    close() {
      if (output) bestEffort(() => writeIndex(output, places, view.secret))
      bestEffort(() => output?.close())
      if (fd !== undefined) closeSync(fd)
      bestEffort(() => evict(dirname(path)))
    },
  }
}
