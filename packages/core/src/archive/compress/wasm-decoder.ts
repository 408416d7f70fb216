import type { Decompress, ReadBytes } from './decompress.ts'
import { DecompressError } from './decompress-error.ts'
import type { WasmMemory } from './wasm.ts'

/** How much earlier output a stream may refer back to, all of which is held. It is the `zstd` program's limit too. */
export const MAX_WINDOW: number = 128 * 2 ** 20

/** How many bytes go into a decoder at a time, and how many come out. */
export const PIECE: number = 256 * 1024

/** A WebAssembly memory never shrinks, so one that has grown past this is dropped after use. */
const MAX_KEPT = 32 * 2 ** 20

export function windowTooLarge(method: string): DecompressError {
  const detail = `needs a window of over ${MAX_WINDOW / 2 ** 20} MiB, which is Waybill's limit`
  return new DecompressError(method, 'unsupported', detail)
}

/** Where the first byte from `start` on that is not zero lies. bsdtar fills its last block with zeros. */
export function skipZeros(read: ReadBytes, start: number): number | undefined {
  for (let position = start, length = 1; ; position += length, length = PIECE) {
    const bytes = read(position, length)
    const found = bytes.findIndex(Boolean)
    if (found !== -1) return position + found
    if (bytes.length < length) return undefined
  }
}

/** Whether the bytes at `position` are `magic`, or as much of it as there is before the end. */
export function startsWith(read: ReadBytes, position: number, magic: Uint8Array): boolean {
  return read(position, magic.length).every((byte, at) => byte === magic[at])
}

/** Gives each stream an instance of a library to itself, and keeps one for the next, as a zip may have thousands. */
export function reusing<Library extends { memory: WasmMemory }>(
  create: () => Library,
  decode: (library: Library, read: ReadBytes) => Generator<Uint8Array>,
): Decompress {
  let spare: Library | undefined
  return function* (read) {
    const library = spare ?? create()
    spare = undefined
    yield* decode(library, read)
    // Only after a clean end, so `decode` need not free anything when it fails or is abandoned.
    if (library.memory.buffer.byteLength <= MAX_KEPT) spare = library
  }
}
