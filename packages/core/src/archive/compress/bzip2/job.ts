import type { ThreadTask } from '../../threads/task.ts'
import { growTo, instantiate, type WasmMemory, type WasmModule } from '../wasm.ts'
import { END_MARK } from './format.ts'

interface Libbzip2 {
  memory: WasmMemory
  emscripten_stack_init(): void
  __wasm_call_ctors(): void
  malloc(size: number): number
  free(pointer: number): void
  BZ2_bzBuffToBuffCompress(
    output: number,
    outputLength: number,
    input: number,
    inputLength: number,
    level: number,
    verbosity: number,
    workFactor: number,
  ): number
}

export interface Bzip2Job {
  libbzip2: WasmModule
  /** No more than one block holds. */
  bytes: Uint8Array
  level: number
}

/** One block, without the stream around it. */
export interface Bzip2Block {
  bytes: Uint8Array
  /** How many bits of `bytes` are the block's. */
  bits: number
  crc: number
}

const STREAM_HEADER = 4
const BLOCK_CRC_AT = 10
const TRAILER_BITS = 80

let library: Libbzip2 | undefined

/** The package's own loader sets globals and process-wide handlers, and breaks when the memory grows. */
function createLibbzip2(module: WasmModule): Libbzip2 {
  const giveUp = (): never => {
    throw new Error('libbzip2 met an internal error')
  }
  const exports: Libbzip2 = instantiate(module, {
    env: {
      exit: giveUp,
      emscripten_memcpy_big(to: number, from: number, length: number): void {
        new Uint8Array(exports.memory.buffer).copyWithin(to, from, from + length)
      },
      emscripten_resize_heap: (size: number) => growTo(exports.memory, size),
    },
    wasi_snapshot_preview1: { fd_close: giveUp, fd_seek: giveUp, fd_write: giveUp },
  })
  exports.emscripten_stack_init()
  exports.__wasm_call_ctors()
  return exports
}

/** Takes the block out of a stream that has just one, whose checksum is then the stream's too. */
function onlyBlock(stream: Buffer): Bzip2Block {
  const crc = stream.readUInt32BE(BLOCK_CRC_AT)
  const trailer = (BigInt(END_MARK) << 32n) | BigInt(crc)
  const tail = BigInt(`0x${stream.subarray(-11).toString('hex')}`)
  for (let padding = 0; padding < 8; padding++) {
    if (BigInt.asUintN(TRAILER_BITS, tail >> BigInt(padding)) !== trailer) continue
    const bits = (stream.length - STREAM_HEADER) * 8 - TRAILER_BITS - padding
    return { bytes: new Uint8Array(stream.subarray(STREAM_HEADER)), bits, crc }
  }
  throw new Error('libbzip2 did not write exactly one block')
}

/** Compresses one block. It runs on any thread. */
function runBzip2Job({ libbzip2, bytes, level }: Bzip2Job): Bzip2Block {
  library ??= createLibbzip2(libbzip2)
  const { memory, malloc, free, BZ2_bzBuffToBuffCompress: compress } = library
  // libbzip2 promises to add at most 1% and 600 bytes.
  const room = Math.ceil(bytes.length * 1.01) + 600
  const length = malloc(4 + bytes.length + room)
  const input = length + 4
  const output = input + bytes.length
  try {
    Buffer.from(memory.buffer).writeUInt32LE(room, length)
    Buffer.from(memory.buffer).set(bytes, input)
    const status = compress(output, length, input, bytes.length, level, 0, 0)
    if (status !== 0) throw new Error(`libbzip2 failed with status ${status}`)
    const heap = Buffer.from(memory.buffer)
    return onlyBlock(heap.subarray(output, output + heap.readUInt32LE(length)))
  } finally {
    free(length)
  }
}

export const bzip2Task: ThreadTask<Bzip2Job, Bzip2Block> = { name: 'bzip2', run: runBzip2Job }
