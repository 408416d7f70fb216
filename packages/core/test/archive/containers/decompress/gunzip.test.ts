import { buffer } from 'node:stream/consumers'
import { crc32, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { gunzip } from '#core/archive/containers/decompress/gunzip'
import { noise } from '#support/data'

const blocksOf = (bytes) => gunzip((position, length) => bytes.subarray(position, position + length))

test('members of any size are read in a row, also where one ends with a read', async () => {
  const data = noise(70_000)
  // Stored, a member has 5 bytes more than its data, and the first read is of 32 KiB.
  const size = fc.oneof(fc.nat(70_000), fc.integer({ min: 32_750, max: 32_775 }))
  await fc.assert(
    fc.asyncProperty(fc.array(size, { minLength: 1, maxLength: 4 }), async (sizes) => {
      const parts = sizes.map((length) => data.subarray(0, length))
      const members = Buffer.concat(parts.map((part) => gzipSync(part, { level: 0 })))
      expect(crc32(await buffer(blocksOf(members)))).toBe(crc32(Buffer.concat(parts)))
    }),
  )
})

test('every optional field of the header is skipped, and its CRC is checked', async () => {
  const plain = gzipSync('text')
  const header = Buffer.concat([plain.subarray(0, 10), Buffer.from('\x02\0\0\0name\0comment\0')]).fill(
    0x1e,
    3,
    4,
  )
  const member = (crc) => Buffer.concat([header, Buffer.from(Uint16Array.of(crc).buffer), plain.subarray(10)])
  expect(`${await buffer(blocksOf(member(crc32(header))))}`).toBe('text')
  await expect(buffer(blocksOf(member(crc32(header) ^ 1)))).rejects.toMatchObject({ fault: 'damaged' })
})

test.each(['\n', '\0\0x', 'a line of text'])(
  'all is given before %j after the data is named',
  async (text) => {
    const blocks = blocksOf(Buffer.concat([gzipSync('text'), Buffer.from(text)]))
    expect(`${(await blocks.next()).value}`).toBe('text')
    await expect(blocks.next()).rejects.toMatchObject({ fault: 'trailing' })
  },
)
