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
export function checksum(block: Uint8Array | Int8Array): number {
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
