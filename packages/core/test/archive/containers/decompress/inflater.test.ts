import { crc32, deflateRawSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { createInflater, inflateAlone } from '#core/archive/containers/decompress/inflater'
import { prose } from '#support/data'

describe.each([
  ['one zlib state', createInflater().inflate],
  ["Node's public interface", inflateAlone],
])('with %s', (_, inflate) => {
  /** The CRC of what was given, or false. */
  function outcome(packed, size) {
    let [crc, given] = [0, 0]
    const sound = inflate(packed, size, (block) => {
      crc = crc32(block, crc)
      given += block.length
    })
    expect(given).toBeLessThanOrEqual(size)
    return sound && crc
  }

  test.each([1, 1000, 2 ** 18 - 1, 2 ** 18, 2 ** 18 + 1, 2 ** 19])(
    'a stream of %d bytes is inflated, before and after faulty ones',
    (size) => {
      const text = prose(size)
      const packed = deflateRawSync(text, { level: 1 })
      expect(outcome(packed, size)).toBe(crc32(text))
      expect(outcome(packed, size - 1)).toBe(false)
      expect(outcome(packed, size + 1)).toBe(false)
      expect(outcome(packed.subarray(0, -1), size)).toBe(false)
      expect(outcome(Buffer.from([0xff, 0xff]), size)).toBe(false)
      expect(outcome(packed, size)).toBe(crc32(text))
    },
  )
})
