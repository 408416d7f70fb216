import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { writeBzip2 } from '#core/archive/compress/bzip2/write'
import { decompressors } from '#core/archive/compress/decompress'
import { writeXz } from '#core/archive/compress/xz/write'
import { writeZstd } from '#core/archive/compress/zstd/write'
import { noise, prose } from '#support/data'
import { compressed, decompressed, reading } from './streams.ts'

const text = Buffer.from(prose(600))
const large = Buffer.concat([prose(700_000), noise(400_000), Buffer.alloc(1_200_000)])

describe.each([
  ['bzip2', writeBzip2],
  ['xz', writeXz],
  ['zstd', writeZstd],
])('%s', async (method, compress) => {
  const small = await compressed(compress, text)

  test('any bytes read back, at any level and however they are cut', async () => {
    const options = fc.record({ level: fc.nat(9), step: fc.integer({ min: 50, max: 5000 }) })
    const input = fc.uint8Array({ minLength: 1, maxLength: 5000, size: 'max' })
    const roundTrip = fc.asyncProperty(input, options, async (bytes, options) => {
      const stream = await compressed(compress, bytes, options)
      expect(await decompressed(method, stream)).toEqual({ bytes: Buffer.from(bytes) })
    })
    await fc.assert(roundTrip, { numRuns: 5 })
  })

  test('several blocks have the same bytes on any number of threads, and two readers can take turns', async () => {
    const [one, three] = await Promise.all(
      [1, 3].map((threads) => compressed(compress, large, { level: 0, threads })),
    )
    expect(three.equals(one)).toBe(true)

    const pieces = []
    for (const piece of (await decompressors[method]())(reading(one))) {
      expect(await decompressed(method, small)).toEqual({ bytes: text })
      pieces.push(Buffer.from(piece))
    }
    expect(pieces.length).toBeGreaterThan(1)
    expect(Buffer.concat(pieces).equals(large)).toBe(true)
  })

  test('streams in a row are all read, and zeros may follow them', async () => {
    const joined = Buffer.concat([small, small, Buffer.alloc(300_001)])
    expect(await decompressed(method, joined)).toEqual({ bytes: Buffer.concat([text, text]) })
  })

  test.each(['\n', 'signature', '\0\0\0\0x'])('%j after the end is told apart from damage', async (extra) => {
    const result = await decompressed(method, Buffer.concat([small, Buffer.from(extra)]))
    expect(result).toMatchObject({ bytes: text, fault: 'trailing' })
  })

  test('a stream that is cut anywhere is truncated', async () => {
    for (let length = 0; length < small.length; length++)
      expect((await decompressed(method, small.subarray(0, length))).fault, `${length}`).toBe('truncated')
  })

  test('a changed byte never gives other bytes unnoticed', async () => {
    for (let at = 0; at < small.length; at++) {
      const changed = Buffer.from(small)
      changed[at] ^= 0x10
      const { bytes, fault } = await decompressed(method, changed)
      expect(bytes.equals(text) || ['damaged', 'truncated', 'unsupported'].includes(fault), `${at}`).toBe(
        true,
      )
    }
  })
})
