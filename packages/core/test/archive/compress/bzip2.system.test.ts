/** Both directions are held against the bzip2 program. */
import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readBzip2 } from '#core/archive/compress/bzip2/read'
import { writeBzip2 } from '#core/archive/compress/bzip2/write'
import { noise, prose } from '#support/data'

const bzip2 = (flag, input) => execFileSync('bzip2', [flag], { input, maxBuffer: 2 ** 28 })

async function compress(bytes, level) {
  const parts = []
  const output = { write: (part) => parts.push(Buffer.from(part)) }
  await writeBzip2([bytes], bytes.length, output, { level, threads: 2 })
  return Buffer.concat(parts)
}

function decompress(bytes) {
  const pieces = readBzip2((position, length) => bytes.subarray(position, position + length))
  return Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece)))
}

async function expectBothWays(bytes, level) {
  expect(bzip2('-d', await compress(bytes, level)).equals(bytes)).toBe(true)
  expect(decompress(bzip2(`-${level}`, bytes)).equals(bytes)).toBe(true)
}

const runs = (length, count) =>
  Buffer.concat([...noise(count)].map((byte, at) => Buffer.alloc(length, (byte & 0xfe) | (at & 1))))

test.each([
  ['nothing', Buffer.alloc(0), 9],
  ['one byte', Buffer.from('a'), 9],
  ['text in many blocks, which end at every bit of a byte', prose(2_500_000), 1],
  ['noise, which grows', noise(250_000), 1],
  ['runs of four, which take more room in a block than out of it', runs(4, 60_000), 1],
  ['runs just over the longest count', runs(259, 12_000), 1],
  ['zeros, of which one block holds megabytes', Buffer.alloc(12_000_000), 1],
  ['a pattern that repeats', Buffer.from('ab'.repeat(60_000)), 1],
])('%s', (_, bytes, level) => expectBothWays(bytes, level))

test('any runs around the end of a block', async () => {
  const start = noise(99_980)
  const run = fc.tuple(fc.constantFrom(1, 2, 3, 4, 5, 254, 255, 256, 259, 260), fc.nat(2))
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 99_940, max: 99_980 }),
      fc.array(run, { minLength: 8 }),
      (cut, list) => {
        const tail = list.map(([length, byte]) => Buffer.alloc(length, byte))
        return expectBothWays(Buffer.concat([start.subarray(0, cut), ...tail]), 1)
      },
    ),
    { numRuns: 6 },
  )
})

test('streams in a row, empty ones among them, and zeros after them', () => {
  const streams = [bzip2('-1', 'one '), bzip2('-9', ''), bzip2('-5', 'two'), Buffer.alloc(300_000)]
  expect(`${decompress(Buffer.concat(streams))}`).toBe('one two')
  expect(() => decompress(Buffer.concat([...streams, streams[0]]))).toThrow('other bytes after it')
})

test('every truncation is called one, and every flipped bit is found or harmless', () => {
  const text = prose(300)
  const sound = bzip2('-9', text)
  for (let length = 1; length < sound.length; length++) {
    expect(() => decompress(sound.subarray(0, length)), `${length} bytes`).toThrow('truncated')
  }
  for (let bit = 0; bit < sound.length * 8; bit++) {
    const bytes = Buffer.from(sound)
    bytes[bit >> 3] ^= 1 << (bit & 7)
    let outcome = ''
    try {
      outcome = decompress(bytes).equals(text) ? 'harmless' : 'wrong'
    } catch (thrown) {
      outcome = thrown.fault ?? thrown.stack
    }
    expect(outcome, `bit ${bit}`).toMatch(/^(harmless|damaged|truncated|unsupported)$/)
  }
})
