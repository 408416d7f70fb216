import { hash } from 'node:crypto'
import { readSync } from 'node:fs'
import { isSystemError } from '../diagnostics/system-error.ts'

/*
 * A record is a seal, a key and deflated bytes. The key is a hash of the input, and the seal a hash of
 * the rest of the record. So each record proves itself, and damage anywhere can only cause a miss.
 */
const HASH = 32
export const RECORD_HEADER: number = 2 * HASH

/** A cache file as any thread can read it. */
export interface CacheView {
  fd: number
  /** Rows of a key's number, a record's offset and its length, sorted by the first. */
  index: Float64Array
}

export const ROW = 3

/** Nothing deflates to more than this, so a longer row is damaged. */
const MAX_RECORD = 2 * 1024 * 1024

/** `variant` stands for whatever else, beside the input, decides the output. */
export function keyOf(input: Uint8Array, variant: string): Buffer {
  return hash('sha256', `${variant} ${hash('sha256', input)}`, 'buffer')
}

export function keyNumber(record: Buffer): number {
  return record.readUIntBE(HASH, 6)
}

export function sealRecord(key: Buffer, deflated: Uint8Array): Buffer {
  const record = Buffer.allocUnsafe(RECORD_HEADER + deflated.length)
  record.set(key, HASH)
  record.set(deflated, RECORD_HEADER)
  record.set(hash('sha256', record.subarray(HASH), 'buffer'))
  return record
}

function findRow(index: Float64Array, wanted: number): Float64Array | undefined {
  let low = 0
  let high = index.length / ROW
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((index[middle * ROW] as number) < wanted) low = middle + 1
    else high = middle
  }
  return index[low * ROW] === wanted ? index.subarray(low * ROW, (low + 1) * ROW) : undefined
}

export function findRecord({ fd, index }: CacheView, key: Buffer): Buffer | undefined {
  const [, offset = -1, length = -1] = findRow(index, key.readUIntBE(0, 6)) ?? []
  if (!Number.isSafeInteger(offset) || offset < 0) return undefined
  if (!Number.isInteger(length) || length < RECORD_HEADER || length > MAX_RECORD) return undefined
  const record = Buffer.allocUnsafe(length)
  try {
    if (readSync(fd, record, 0, length, offset) !== length) return undefined
  } catch (thrown) {
    if (isSystemError(thrown)) return undefined
    throw thrown
  }
  const sealed = hash('sha256', record.subarray(HASH), 'buffer').equals(record.subarray(0, HASH))
  return sealed && key.equals(record.subarray(HASH, RECORD_HEADER)) ? record : undefined
}
