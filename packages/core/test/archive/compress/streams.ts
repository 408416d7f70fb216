import { decompressors } from '#core/archive/compress/decompress'

/** What `compress` writes for `bytes`, given in chunks of `step`. */
export async function compressed(compress, bytes, { step = 1 << 20, ...options } = {}) {
  const chunks = []
  for (let at = 0; at < bytes.length; at += step) chunks.push(bytes.subarray(at, at + step))
  const written = []
  const output = { write: (part) => written.push(Buffer.from(part)) }
  await compress(chunks, bytes.length, output, { threads: 1, ...options })
  return Buffer.concat(written)
}

export const reading = (bytes) => (position, length) => bytes.subarray(position, position + length)

/** All that a method gives for `bytes`, and the fault that stopped it, if any. */
export async function decompressed(method, bytes) {
  const pieces = []
  try {
    for (const piece of (await decompressors[method]())(reading(bytes))) pieces.push(Buffer.from(piece))
    return { bytes: Buffer.concat(pieces) }
  } catch (thrown) {
    if (!thrown.fault) throw thrown
    return { bytes: Buffer.concat(pieces), fault: thrown.fault, message: thrown.message }
  }
}
