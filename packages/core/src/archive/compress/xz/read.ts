import type { Decompress, ReadBytes } from '../decompress.ts'
import { DecompressError } from '../decompress-error.ts'
import { wasmModule } from '../wasm.ts'
import { MAX_WINDOW, PIECE, reusing, skipZeros, startsWith, windowTooLarge } from '../wasm-decoder.ts'
import { createLiblzma, type Liblzma, STATUS, XZ_MAGIC } from './liblzma.ts'

/** The fields of an `lzma_stream`, as indexes of 32-bit words. */
const [NEXT_IN, AVAILABLE_IN, NEXT_OUT, AVAILABLE_OUT] = [0, 1, 4, 5]
const STREAM_WORDS = 32

const [RUN, FINISH] = [0, 3]
const TELL_UNSUPPORTED_CHECK = 0x02

/** The window, and room for the decoder's own state. */
const MEMORY_LIMIT = MAX_WINDOW + 2 ** 20

function errorFor(status: number, method: string): Error {
  if (status === STATUS.outOfMemory) return new Error('liblzma ran out of memory')
  if (status === STATUS.overMemoryLimit) return windowTooLarge(method)
  if (status === STATUS.unsupportedOptions || status === STATUS.unsupportedCheck)
    return new DecompressError(
      method,
      'unsupported',
      'uses a filter or a checksum that Waybill does not have',
    )
  return new DecompressError(method, status === STATUS.noProgress ? 'truncated' : 'damaged')
}

/** Decodes the stream at `start`, and returns where it ends. */
function* decodeStream(
  library: Liblzma,
  read: ReadBytes,
  start: number,
  method: string,
): Generator<Uint8Array, number> {
  const { memory } = library
  const stream = library.malloc(4 * STREAM_WORDS + 2 * PIECE)
  const input = stream + 4 * STREAM_WORDS
  const output = input + PIECE
  const heap = (): Buffer => Buffer.from(memory.buffer)
  const get = (field: number): number => heap().readUInt32LE(stream + 4 * field)
  const set = (field: number, value: number): number => heap().writeUInt32LE(value, stream + 4 * field)

  heap().fill(0, stream, input)
  let status = library.startDecoder(stream, MEMORY_LIMIT, 0, TELL_UNSUPPORTED_CHECK)
  let position = start
  for (let action = RUN; status === STATUS.ok; ) {
    if (action === RUN && get(AVAILABLE_IN) === 0) {
      const bytes = read(position, PIECE)
      heap().set(bytes, input)
      set(NEXT_IN, input)
      set(AVAILABLE_IN, bytes.length)
      position += bytes.length
      if (bytes.length < PIECE) action = FINISH
    }
    set(NEXT_OUT, output)
    set(AVAILABLE_OUT, PIECE)
    status = library.code(stream, action)
    if (status !== STATUS.ok && status !== STATUS.streamEnd) break
    if (get(NEXT_OUT) > output) yield heap().subarray(output, get(NEXT_OUT))
  }
  if (status !== STATUS.streamEnd) throw errorFor(status, method)
  const end = position - get(AVAILABLE_IN)
  library.end(stream)
  library.free(stream)
  return end
}

const create = (): Liblzma => createLiblzma(wasmModule('liblzma'))

export const readXz: Decompress = reusing(create, function* (library, read) {
  for (let start: number | undefined = 0; start !== undefined; ) {
    if (!startsWith(read, start, XZ_MAGIC))
      throw new DecompressError('xz', start > 0 ? 'trailing' : 'damaged')
    start = skipZeros(read, yield* decodeStream(library, read, start, 'xz'))
  }
})

/** xz's forerunner: one stream with no checksum, after a header of 13 bytes. What follows it is ignored. */
export const readLzma: Decompress = reusing(create, (library, read) => decodeStream(library, read, 0, 'LZMA'))
