/* A tar does not say how its text is encoded, so here text has one character for each byte. */
import { isUtf8 } from 'node:buffer'
import { decodeAs } from '../../../base/text/decode.ts'
import {
  CHECKSUM,
  checksum,
  type Field,
  MAGIC,
  MODE,
  NAME,
  PREFIX,
  SIZE,
  SPARE,
  TARGET,
  TIME,
  TYPE,
} from './header.ts'

export interface ParsedHeader {
  /** The type flag, such as `0` for a file. */
  type: string
  /** With the prefix field, if there is one. */
  name: string
  target: string
  mode: number
  size: number
  /** Seconds since 1970, or `NaN`. */
  time: number
  /** The CRC-32 of the data, which only Waybill writes. */
  crc: number | undefined
}

export type PaxRecords = Map<string, string>

const SPACE = 0x20
const ZERO = 0x30
const NOT_ASCII = /[\x80-\xff]/

/** The text before the field's first zero. */
export function readText(bytes: Buffer, field: Field): string {
  const start = field[0]
  let end = start
  while (end < field[1] && bytes[end]) end++
  return end === start ? '' : bytes.toString('latin1', start, end)
}

export function isUtf8Name(raw: string): boolean {
  return !NOT_ASCII.test(raw) || isUtf8(Buffer.from(raw, 'latin1'))
}

/** Names that are not UTF-8 mostly come from Windows. */
export function decodeName(raw: string): string {
  if (!NOT_ASCII.test(raw)) return raw
  const bytes = Buffer.from(raw, 'latin1')
  return isUtf8(bytes) ? bytes.toString() : decodeAs('windows-1252', bytes)
}

/** Octal digits or, with the top bit set, GNU's signed binary. `NaN` if it is neither. */
export function readNumber(block: Buffer, field: Field): number {
  const end = field[1]
  let at = field[0]
  const first = block[at] as number
  if (first & 0x80) {
    const highest = first & 0x40 ? first - 256 : first & 0x3f
    return block.subarray(at + 1, end).reduce((value, byte) => value * 256 + byte, highest)
  }
  while (at < end && (block[at] === SPACE || block[at] === 0)) at++
  let value = 0
  for (; at < end; at++) {
    const byte = block[at] as number
    // What follows the digits' terminator may be left over from another header.
    if (byte === SPACE || byte === 0) break
    if (byte < ZERO || byte > ZERO + 7) return Number.NaN
    value = value * 8 + byte - ZERO
  }
  return value
}

export function hasChecksum(block: Buffer): boolean {
  const sum = readNumber(block, CHECKSUM)
  // Some early writers added the bytes up as signed numbers.
  return sum === checksum(block) || sum === checksum(new Int8Array(block))
}

function readCrc(block: Buffer): number | undefined {
  const text = readText(block, SPARE)
  return /^crc=[0-9a-f]{8}$/.test(text) ? Number.parseInt(text.slice(4), 16) : undefined
}

/** The header in a block, or `undefined` if the block is none or is damaged. */
export function parseHeader(block: Buffer): ParsedHeader | undefined {
  if (!hasChecksum(block)) return undefined
  const size = readNumber(block, SIZE)
  if (!Number.isSafeInteger(size) || size < 0) return undefined
  const name = readText(block, NAME)
  // GNU's format, whose magic ends in a space, keeps other things where the prefix would be.
  const hasPrefix = block[PREFIX[0]] !== 0 && readText(block, MAGIC) === 'ustar'
  return {
    type: String.fromCharCode(block[TYPE] || ZERO),
    name: hasPrefix ? `${readText(block, PREFIX)}/${name}` : name,
    target: readText(block, TARGET),
    mode: readNumber(block, MODE),
    size,
    time: readNumber(block, TIME),
    crc: readCrc(block),
  }
}

/** `undefined` if the bytes are not well-formed records. */
export function parsePax(bytes: Buffer): PaxRecords | undefined {
  const records: PaxRecords = new Map()
  const sparseMap: string[] = []
  for (let at = 0; at < bytes.length && bytes[at] !== 0; ) {
    const digits = /^\d+ /.exec(bytes.toString('latin1', at, at + 10))?.[0]
    if (digits === undefined) return undefined
    const end = at + Number(digits)
    const equals = bytes.indexOf(0x3d, at)
    if (equals === -1 || equals >= end || bytes[end - 1] !== 0x0a) return undefined
    const key = bytes.toString('latin1', at + digits.length, equals)
    const value = bytes.toString('latin1', equals + 1, end - 1)
    // Version 0.0 of GNU's sparse files repeats two keys, where 0.1 has one list.
    if (key === 'GNU.sparse.offset' || key === 'GNU.sparse.numbytes') sparseMap.push(value)
    else records.set(key, value)
    at = end
  }
  return sparseMap.length > 0 ? records.set('GNU.sparse.map', sparseMap.join()) : records
}
