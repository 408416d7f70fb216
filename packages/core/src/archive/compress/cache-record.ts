import { createCipheriv } from 'node:crypto'
import { readSync } from 'node:fs'
import { bestEffort } from '../../base/diagnostics/system-error.ts'

/*
 * A record is a MAC and deflated bytes. The MAC covers those bytes, the whole input and the settings, so
 * a record is checked against the input at hand, and damage anywhere can only cause a miss.
 */
export const MAC_SIZE = 16

/** How many random bytes a cache's MACs depend on. */
export const SECRET = 16

/** The numbers in a row of the index: a record's key, offset and length. */
export const ROW = 3

/** A cache as any thread can read it. */
export interface CacheView {
  secret: Uint8Array
  /** The last pack's file. Its rows are sorted by key. */
  previous?: { fd: number; index: Float64Array }
}

/** What is to be deflated. */
export interface CacheInput {
  /** Where to look in the index. It need not be unique, since the MAC decides. */
  key: number
  input: Uint8Array
  /** Whatever else decides the output. */
  settings: string
}

const NONCE = Buffer.alloc(12)

/**
 * GMAC, which is three times as fast as SHA-256. Two different messages have one MAC with a chance below
 * 2⁻¹⁰⁰, unless they were made by someone who can read the cache, where the secret is.
 */
export function macOf({ secret }: CacheView, { input, settings }: CacheInput, deflated: Uint8Array): Buffer {
  const mac = createCipheriv('aes-128-gcm', secret, NONCE)
  mac
    .setAAD(Buffer.from(`${settings} ${input.length}\n`))
    .setAAD(input)
    .setAAD(deflated)
    .final()
  return mac.getAuthTag()
}

function findRow(index: Float64Array, key: number): number | undefined {
  let low = 0
  let high = index.length / ROW
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((index[middle * ROW] as number) < key) low = middle + 1
    else high = middle
  }
  return index[low * ROW] === key ? low * ROW : undefined
}

/** Reads the input's record into the start of `room`, and returns its place, if there is a valid one. */
export function readRecord(
  cache: CacheView,
  wanted: CacheInput,
  room: Uint8Array,
): { offset: number; length: number } | undefined {
  const { previous } = cache
  const row = previous && findRow(previous.index, wanted.key)
  if (!previous || row === undefined) return undefined
  const offset = previous.index[row + 1] as number
  const length = previous.index[row + 2] as number
  if (!Number.isSafeInteger(offset) || offset < 0) return undefined
  if (!Number.isInteger(length) || length < MAC_SIZE || length > room.length) return undefined
  if (bestEffort(() => readSync(previous.fd, room, 0, length, offset)) !== length) return undefined
  const mac = macOf(cache, wanted, room.subarray(MAC_SIZE, length))
  return mac.compare(room, 0, MAC_SIZE) === 0 ? { offset, length } : undefined
}
