import { deflateRawSync } from 'node:zlib'

export const SAMPLE = 2048

/** Where to sample `size` bytes: spread evenly from the first byte to the last. */
function samplePositions(size: number): number[] {
  const samples = Math.min(64, 4 + Math.floor(size / (128 * 1024)))
  return Array.from({ length: samples }, (_, index) => Math.floor(((size - SAMPLE) * index) / (samples - 1)))
}

/** Whether all byte values are about equally common, as in compressed data and never in text. */
function isEven(sample: Uint8Array): boolean {
  const counts = new Uint16Array(256)
  let matchingPairs = 0
  for (let at = 0; at < 1024; at++) {
    const value = sample[at * 2 + ((at >> 1) & 1)] as number
    const seen = counts[value] as number
    matchingPairs += seen
    counts[value] = seen + 1
  }
  // Random bytes give about 2,046 pairs, base64 four times as many.
  return matchingPairs < 3000
}

/** Whether deflate would save less than 1% of data that is at least four samples long. */
export function looksIncompressible(size: number, sampleAt: (position: number) => Uint8Array): boolean {
  const samples: Uint8Array[] = []
  for (const position of samplePositions(size)) {
    const sample = sampleAt(position)
    if (!isEven(sample)) return false
    samples.push(sample)
  }
  const joined = Buffer.concat(samples)
  return deflateRawSync(joined, { level: 1 }).length > joined.length * 0.99
}
