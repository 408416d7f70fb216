import { ZSTDDecoder } from 'zstddec/stream'
import type { Decompress, ReadBytes } from '../decompress.ts'
import { DecompressError } from '../decompress-error.ts'
import { instantiate, type WasmMemory, type WasmModule } from '../wasm.ts'
import { PIECE, reusing, skipZeros, startsWith, windowTooLarge } from '../wasm-decoder.ts'

interface Libzstd {
  memory: WasmMemory
  malloc(size: number): number
  free(pointer: number): void
  ZSTD_createDCtx(): number
  ZSTD_freeDCtx(context: number): void
  /** 0 at the end of a frame, above 0 inside one, and otherwise an error's code, negated. */
  ZSTD_decompressStream(context: number, output: number, input: number): number
}

const METHOD = 'Zstandard'
const MAGIC = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd)
/** After a byte from 0x50 to 0x5f, it marks a frame that holds no data, such as pzstd's index. */
const SKIPPABLE_MAGIC = Uint8Array.of(0x2a, 0x4d, 0x18)

/** A `ZSTD_inBuffer` or `ZSTD_outBuffer` is a pointer, a size and a position. */
const [SIZE, POSITION, STRUCT] = [4, 8, 12]

/** From `ZSTD_ErrorCode`. libzstd's own limit on the window is `MAX_WINDOW`. */
const ERRORS = { windowTooLarge: 16, wrongDictionary: 32, outOfMemory: 64 }

function errorFor(code: number): Error {
  if (code === ERRORS.outOfMemory) return new Error('libzstd ran out of memory')
  if (code === ERRORS.windowTooLarge) return windowTooLarge(METHOD)
  if (code === ERRORS.wrongDictionary)
    return new DecompressError(METHOD, 'unsupported', 'needs the dictionary that it was made with')
  return new DecompressError(METHOD, 'damaged')
}

function startsFrame(read: ReadBytes, position: number): boolean {
  const skippable = (read(position, 1)[0] as number) >>> 4 === 5
  return skippable ? startsWith(read, position + 1, SKIPPABLE_MAGIC) : startsWith(read, position, MAGIC)
}

function* decode(library: Libzstd, read: ReadBytes): Generator<Uint8Array> {
  const context = library.ZSTD_createDCtx()
  const source = library.malloc(2 * (STRUCT + PIECE))
  const target = source + STRUCT
  const [input, output] = [target + STRUCT, target + STRUCT + PIECE]
  const heap = (): Buffer => Buffer.from(library.memory.buffer)
  function point(struct: number, start: number, size: number): void {
    heap().writeUInt32LE(start, struct)
    heap().writeUInt32LE(size, struct + SIZE)
    heap().writeUInt32LE(0, struct + POSITION)
  }

  for (let start = 0, length = 0, used = 0; ; ) {
    if (used === length) {
      start += length
      const bytes = read(start, PIECE)
      length = bytes.length
      heap().set(bytes, input)
      point(source, input, length)
    }
    point(target, output, PIECE)
    const status = library.ZSTD_decompressStream(context, target, source)
    if (status < 0) throw errorFor(-status)
    used = heap().readUInt32LE(source + POSITION)
    const written = heap().readUInt32LE(target + POSITION)
    if (written > 0) yield heap().subarray(output, output + written)
    if (status === 0) {
      if (skipZeros(read, start + used) === undefined) break
      if (!startsFrame(read, start + used)) throw new DecompressError(METHOD, 'trailing')
    } else if (length === 0 && written === 0) throw new DecompressError(METHOD, 'truncated')
  }
  library.ZSTD_freeDCtx(context)
  library.free(source)
}

/**
 * Only the compiled libzstd is taken from zstddec, which is why its version is pinned. The package's own
 * stream ignores errors, and all of its streams share one memory.
 */
function compile(): Promise<WasmModule> {
  return new Promise((resolve, reject) => {
    const decoder = new ZSTDDecoder()
    decoder._init = ({ module }: { module: WasmModule }) => resolve(module)
    decoder.init().catch(reject)
  })
}

let loading: Promise<Decompress> | undefined

export function loadZstdReader(): Promise<Decompress> {
  const imports = { env: { emscripten_notify_memory_growth() {} } }
  loading ??= compile().then((module) => reusing(() => instantiate<Libzstd>(module, imports), decode))
  return loading
}
