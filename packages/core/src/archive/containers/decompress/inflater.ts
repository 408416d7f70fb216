import { constants, createInflateRaw, type InflateRaw, inflateRawSync } from 'node:zlib'

export interface Inflater {
  /**
   * Inflates one whole stream, and hands `take` its blocks, each of which the next overwrites.
   * Returns false if the stream is damaged, or as soon as it shows not to have `size` bytes.
   */
  inflate(packed: Uint8Array, size: number, take: (block: Uint8Array) => void): boolean
  close(): void
}

/** The parts of a zlib stream that Node does not document, but has kept since version 10. */
interface Internals {
  _handle?: { writeSync?(flush: number, ...inputAndOutput: (Uint8Array | number)[]): void }
  /** After a write: how much room is left, and how much input. */
  _writeState?: Uint32Array
}

/** Small enough to stay in the processor's cache from inflating to writing. */
const BLOCK = 256 * 1024

let output: ArrayBuffer | undefined

/** Whether zlib found the data faulty, or longer than it was allowed to be. */
export function isInflateError(thrown: unknown): boolean {
  return /^(Z_|ERR_BUFFER_TOO_LARGE)/.test((thrown as NodeJS.ErrnoException | undefined)?.code ?? '')
}

/** What `Inflater` does, through Node's public interface alone. */
export const inflateAlone: Inflater['inflate'] = (packed, size, take) => {
  let bytes: Buffer
  try {
    bytes = inflateRawSync(packed, { chunkSize: size + 64, maxOutputLength: size + 1 })
  } catch (thrown) {
    if (isInflateError(thrown)) return false
    throw thrown
  }
  if (bytes.length === size) take(bytes)
  return bytes.length === size
}

/**
 * Inflates many streams with one zlib state, since setting one up takes longer than a small file does.
 * Node has no public way to do so synchronously, so where its internals differ each stream gets its own.
 */
export function createInflater(): Inflater {
  output ??= new ArrayBuffer(BLOCK)
  const [buffer, room] = [output, new Uint8Array(output)]
  let stream: InflateRaw | undefined

  return {
    inflate(packed, size, take) {
      // An error destroys the stream, and is seen that way.
      if (!stream || stream.destroyed) stream = createInflateRaw({ chunkSize: 64 }).on('error', () => {})
      const { _handle: handle, _writeState: state } = stream as Internals
      if (!handle?.writeSync || !state) return inflateAlone(packed, size, take)

      stream.reset()
      for (let unread = packed.length, missing = size; ; ) {
        handle.writeSync(constants.Z_FINISH, packed, packed.length - unread, unread, room, 0, BLOCK)
        const length = BLOCK - (state[0] as number)
        unread = state[1] as number
        missing -= length
        if (stream.destroyed || missing < 0) return false
        if (length > 0) take(new Uint8Array(buffer, 0, length))
        if (length < BLOCK) return missing === 0
      }
    },
    close: () => stream?.close(),
  }
}
