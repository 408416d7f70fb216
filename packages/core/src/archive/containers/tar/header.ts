/** The 512-byte header block of a tar file, as POSIX lays it out for ustar. */

export const BLOCK = 512

export type Field = readonly [start: number, end: number]

export const NAME: Field = [0, 100]
export const MODE: Field = [100, 108]
export const OWNER: Field = [108, 116]
export const GROUP: Field = [116, 124]
export const SIZE: Field = [124, 136]
export const TIME: Field = [136, 148]
export const CHECKSUM: Field = [148, 156]
export const TYPE = 156
export const TARGET: Field = [157, 257]
export const MAGIC: Field = [257, 265]
export const PREFIX: Field = [345, 500]
/** No field has these bytes, so other readers skip them. */
export const SPARE: Field = [500, 512]

const USTAR = 'ustar\x0000'

export const MAX_NAME = 100
export const MAX_PREFIX = 155
/** The most that the eleven octal digits of a size or a time can say. */
export const MAX_OCTAL: number = 8 ** 11 - 1

export interface Header {
  /** The type flag, such as `0` for a file. */
  type: string
  name: Buffer
  /** Folders that go before `name`. */
  prefix?: Buffer
  target?: Buffer
  mode: number
  size: number
  /** Seconds since 1970. */
  time: number
  /** The CRC-32 of the `size` bytes that follow. Tar has no such thing, so only Waybill writes one. */
  crc?: number
}

/** How many zeros fill the last block of `size` bytes. */
export function paddingOf(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK
}

/** The sum of the block's bytes, with spaces in place of the checksum itself. */
function checksum(block: Uint8Array | Int8Array): number {
  let sum = 0
  for (let at = 0; at < BLOCK; at++) sum += block[at] as number
  for (let at = CHECKSUM[0]; at < CHECKSUM[1]; at++) sum += 0x20 - (block[at] as number)
  return sum
}

function writeOctal(block: Buffer, [start, end]: Field, value: number): void {
  let left = value
  for (let at = end - 2; at >= start; at--, left = Math.floor(left / 8)) block[at] = 0x30 + (left % 8)
}

/** The owner is always 0 and has no name, so that the bytes do not depend on who packs. */
export function encodeHeader({ type, name, prefix, target, mode, size, time, crc }: Header): Buffer {
  const block = Buffer.allocUnsafe(BLOCK).fill(0)
  block.set(name, NAME[0])
  if (prefix) block.set(prefix, PREFIX[0])
  if (target) block.set(target, TARGET[0])
  writeOctal(block, MODE, mode)
  writeOctal(block, OWNER, 0)
  writeOctal(block, GROUP, 0)
  writeOctal(block, TIME, Math.min(Math.max(time, 0), MAX_OCTAL))
  if (size <= MAX_OCTAL) writeOctal(block, SIZE, size)
  else block.fill(0x80, SIZE[0], SIZE[0] + 1).writeBigUInt64BE(BigInt(size), SIZE[1] - 8)
  block[TYPE] = type.charCodeAt(0)
  block.write(USTAR, MAGIC[0], 'latin1')
  if (crc !== undefined) block.write(`crc=${crc.toString(16).padStart(8, '0')}`, SPARE[0], 'latin1')
  const sum = checksum(block)
  writeOctal(block, [CHECKSUM[0], CHECKSUM[1] - 1], sum)
  block[CHECKSUM[1] - 1] = 0x20
  return block
}

/** The bytes before the first zero. */
export function untilZero(bytes: Buffer): Buffer {
  const end = bytes.indexOf(0)
  return end === -1 ? bytes : bytes.subarray(0, end)
}

/** Octal digits or, with the top bit set, GNU's signed binary. `NaN` if it is neither. */
export function readNumber(block: Buffer, [start, end]: Field): number {
  const first = block[start] as number
  if (first & 0x80) {
    const highest = first & 0x40 ? first - 256 : first & 0x3f
    return block.subarray(start + 1, end).reduce((value, byte) => value * 256 + byte, highest)
  }
  const digits = /^[ \0]*([0-7]*)[ \0]*$/.exec(block.toString('latin1', start, end))?.[1]
  return digits === undefined ? Number.NaN : Number.parseInt(digits || '0', 8)
}

/** The header in a block, or `undefined` if the block is none or is damaged. */
export function decodeHeader(block: Buffer): Header | undefined {
  const sum = readNumber(block, CHECKSUM)
  // Some early writers added the bytes up as signed numbers.
  if (sum !== checksum(block) && sum !== checksum(new Int8Array(block))) return undefined
  const size = readNumber(block, SIZE)
  if (!Number.isSafeInteger(size) || size < 0) return undefined
  // GNU's format, whose magic ends in a space, keeps other things where the prefix would be.
  const hasPrefix = block.toString('latin1', MAGIC[0], MAGIC[0] + 6) === USTAR.slice(0, 6)
  const crc = /^crc=([0-9a-f]{8})$/.exec(block.toString('latin1', ...SPARE))?.[1]
  return {
    type: String.fromCharCode(block[TYPE] || 0x30),
    name: untilZero(block.subarray(...NAME)),
    prefix: hasPrefix && block[PREFIX[0]] ? untilZero(block.subarray(...PREFIX)) : undefined,
    target: untilZero(block.subarray(...TARGET)),
    mode: readNumber(block, MODE),
    size,
    time: readNumber(block, TIME),
    crc: crc === undefined ? undefined : Number.parseInt(crc, 16),
  }
}
