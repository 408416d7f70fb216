import { growTo, instantiate, type WasmMemory, type WasmModule } from '../wasm.ts'

/** The parts of liblzma's C interface that Waybill uses. Pointers have 32 bits. */
export interface Liblzma {
  memory: WasmMemory
  malloc(size: number): number
  free(pointer: number): void
  /** `lzma_stream_buffer_encode` */
  encode(
    filters: number,
    check: number,
    allocator: 0,
    input: number,
    inputSize: number,
    output: number,
    outputPosition: number,
    outputSize: number,
  ): number
  /** `lzma_auto_decoder`, for .xz and .lzma alike. Its memory limit of 64 bits comes in two halves. */
  startDecoder(stream: number, limitLow: number, limitHigh: number, flags: number): number
  /** `lzma_code` */
  code(stream: number, action: number): number
  /** `lzma_end` */
  end(stream: number): void
}

export const XZ_MAGIC: Buffer = Buffer.from('\xfd7zXZ\0', 'latin1')

/** `lzma_ret` */
export const STATUS = {
  ok: 0,
  streamEnd: 1,
  unsupportedCheck: 3,
  outOfMemory: 5,
  overMemoryLimit: 6,
  unsupportedOptions: 8,
  noProgress: 10,
} as const

/** The build's names are minified. node-liblzma's lib/wasm/liblzma.js says which is which. */
interface Minified {
  b: WasmMemory
  c(): void
  f: Liblzma['code']
  g: Liblzma['end']
  n: Liblzma['encode']
  o: Liblzma['startDecoder']
  s: Liblzma['malloc']
  t: Liblzma['free']
}

export function createLiblzma(module: WasmModule): Liblzma {
  const imports = { a: { a: (size: number): boolean => growTo(memory, size) } }
  const { b: memory, c: runConstructors, f, g, n, o, s, t } = instantiate<Minified>(module, imports)
  runConstructors()
  return { memory, code: f, end: g, encode: n, startDecoder: o, malloc: s, free: t }
}
