import { constants, createDeflateRaw, type DeflateRaw, deflateRawSync } from 'node:zlib'

/** Inputs below this take less time to deflate than to set zlib up for, or to look up in the cache. */
export const SMALL = 3072

export interface SmallDeflater {
  /** Writes a whole stream at the start of `room`, which must be ample, and returns its length. */
  deflate(input: Uint8Array, room: Uint8Array): number
  close(): void
}

/** The parts of a zlib stream that Node does not document, but has kept since version 10. */
interface Internals {
  _handle?: { writeSync?(flush: number, ...inputAndOutput: (Uint8Array | number)[]): void }
  /** After a write: how much room is left, and how much input. */
  _writeState?: Uint32Array
}

/**
 * Deflates many small inputs with one zlib state, which halves the time that a tree of small files takes.
 * Node has no public way to do so synchronously, so where its internals differ each input gets its own.
 *
 * A reset does not clear zlib's window, and a stale byte can sway the choice of a match. So for the output
 * to be reproducible, a deflater must be given the same inputs in the same order in every pack.
 */
export function createSmallDeflater(level: number): SmallDeflater {
  const options = { level, windowBits: 12, memLevel: 6, chunkSize: SMALL }
  let stream: DeflateRaw | undefined

  return {
    deflate(input, room) {
      stream ??= createDeflateRaw(options)
      const { _handle: handle, _writeState: state } = stream as Internals
      if (handle?.writeSync && state) {
        handle.writeSync(constants.Z_FINISH, input, 0, input.length, room, 0, room.length)
        stream.reset()
        if (state[0] && state[1] === 0) return room.length - state[0]
      }
      return deflateRawSync(input, options).copy(room)
    },
    close: () => stream?.close(),
  }
}
