import type { ThreadTask } from '../../threads/task.ts'
import type { WasmModule } from '../wasm.ts'
import { createLiblzma, type Liblzma, STATUS } from './liblzma.ts'

/** How hard LZMA2 looks for matches. The names are those of `xz --lzma2`. */
export interface LzmaSettings {
  dict: number
  mf: 'hc4' | 'bt4'
  nice: number
  /** 0 lets liblzma choose. */
  depth: number
}

export interface XzJob {
  liblzma: WasmModule
  bytes: Uint8Array
  settings: LzmaSettings
  /** Gets the block. It is shared between threads, and has `roomFor` the bytes. */
  output: Uint8Array
}

/** One block, without the stream around it. */
export interface XzBlock {
  length: number
  /** Its sizes, as the stream's index lists them. */
  record: Uint8Array
}

/** The only check that every reader has, the Linux kernel's and BusyBox's too. */
export const CHECK_CRC32 = 1

/** The size of a stream's header, and of its footer. */
const FRAMING = 12
const LZMA2 = 0x21n
const MATCH_FINDERS = { hc4: { id: 0x04, mode: 1 }, bt4: { id: 0x14, mode: 2 } }
const MIN_DICT = 4096

/** Where the arguments lie: two `lzma_filter`, one `lzma_options_lzma`, the output's length and the input. */
const [OPTIONS, LENGTH, INPUT] = [32, 160, 168]

let library: Liblzma | undefined

/** LZMA2 adds three bytes to each 64 KiB that it cannot shrink. */
export function roomFor(length: number): number {
  return length + (length >>> 10) + 2048
}

function writeFilters(target: Buffer, address: number, { dict, mf, nice, depth }: LzmaSettings): void {
  target.writeBigUInt64LE(LZMA2, 0)
  target.writeUInt32LE(address + OPTIONS, 8)
  target.writeBigInt64LE(-1n, 16)
  const { mode, id } = MATCH_FINDERS[mf]
  const [lc, lp, pb] = [3, 0, 2]
  const fields = [dict, 0, 0, lc, lp, pb, mode, nice, id, depth]
  for (const [index, value] of fields.entries()) target.writeUInt32LE(value, OPTIONS + 4 * index)
}

/** Copies the block of a stream that has just one to `output`. */
function onlyBlock(stream: Buffer, output: Uint8Array): XzBlock {
  const footer = stream.length - FRAMING
  const index = footer - 4 * (stream.readUInt32LE(footer + 4) + 1)
  // After the index's mark and count come two numbers, each ending in a byte below 128.
  let end = index + 2
  for (let numbers = 0; numbers < 2; end++) if ((stream[end] as number) < 0x80) numbers++
  return {
    length: stream.copy(output, 0, FRAMING, index),
    record: new Uint8Array(stream.subarray(index + 2, end)),
  }
}

/** Compresses one block. It runs on any thread. */
function runXzJob({ liblzma, bytes, settings, output }: XzJob): XzBlock {
  library ??= createLiblzma(liblzma)
  const { memory, malloc, free, encode } = library
  const room = roomFor(bytes.length)
  const address = malloc(INPUT + bytes.length + room)
  if (address === 0) throw new Error('liblzma ran out of memory')
  const [source, target] = [address + INPUT, address + INPUT + bytes.length]
  try {
    const args = Buffer.from(memory.buffer, address).fill(0, 0, INPUT)
    // A dictionary beyond the input's size would only take memory, here and in every reader.
    const dict = Math.min(settings.dict, Math.max(bytes.length, MIN_DICT))
    writeFilters(args, address, { ...settings, dict })
    args.set(bytes, INPUT)
    const status = encode(address, CHECK_CRC32, 0, source, bytes.length, target, address + LENGTH, room)
    if (status !== STATUS.ok) throw new Error(`liblzma failed with status ${status}`)
    const heap = Buffer.from(memory.buffer)
    return onlyBlock(heap.subarray(target, target + heap.readUInt32LE(address + LENGTH)), output)
  } finally {
    free(address)
  }
}

export const xzTask: ThreadTask<XzJob, XzBlock> = { name: 'xz', run: runXzJob }
