import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import type { Contents, DiskContents, MemoryContents } from '../../base/entry.ts'

/** Contents that can be read at any position, on any thread. */
export type SeekableContents = DiskContents | MemoryContents

const BLOCK = 256 * 1024
const HEAD = 64 * 1024

function failChanged(file: string): never {
  fail(
    'files/changed',
    file,
    'The file changed while it was being read.',
    'Wait until whatever writes it has finished, and try again.',
  )
}

function fill(fd: number, contents: DiskContents, target: Uint8Array, position: number): void {
  const start = (contents.offset ?? 0) + position
  for (let filled = 0; filled < target.length; ) {
    const read = readSync(fd, target, filled, target.length - filled, start + filled)
    if (read === 0) failChanged(contents.file)
    filled += read
  }
  if (contents.mtimeMs === undefined) return
  const { size, mtimeMs } = fstatSync(fd)
  if (size !== contents.size || mtimeMs !== contents.mtimeMs) failChanged(contents.file)
}

/** Fills `target` with the bytes from `position` on. */
export function readInto(contents: SeekableContents, target: Uint8Array, position: number): void {
  if (contents.type === 'memory') {
    target.set(contents.bytes.subarray(position, position + target.length))
    return
  }
  const fd = openSync(contents.file, 'r')
  try {
    fill(fd, contents, target, position)
  } finally {
    closeSync(fd)
  }
}

/** The contents in blocks, each of which the caller may keep. */
export async function* streamContents(contents: Contents): AsyncGenerator<Uint8Array> {
  if (contents.type === 'stream') return yield* contents.open()
  if (contents.type === 'memory') {
    for (let at = 0; at < contents.bytes.length; at += BLOCK) yield contents.bytes.subarray(at, at + BLOCK)
    return
  }
  const fd = openSync(contents.file, 'r')
  try {
    let position = 0
    do {
      const block = Buffer.allocUnsafe(Math.min(BLOCK, contents.size - position))
      fill(fd, contents, block, position)
      position += block.length
      if (block.length > 0) yield block
      // The reads are synchronous for speed, so give signals and timers their turn.
      if (position < contents.size) await new Promise(setImmediate)
    } while (position < contents.size)
  } finally {
    closeSync(fd)
  }
}

/** The whole contents in memory: for manifests and other small files only. */
export async function readContents(contents: Contents): Promise<Buffer> {
  const blocks: Uint8Array[] = []
  for await (const block of streamContents(contents)) blocks.push(block)
  return Buffer.concat(blocks)
}

/** Enough of a file to tell what it is. */
export async function readHead(contents: Contents): Promise<Buffer> {
  let head = Buffer.alloc(0)
  for await (const block of streamContents(contents)) {
    head = Buffer.concat([head, block])
    if (head.length >= HEAD) break
  }
  return head.subarray(0, HEAD)
}
