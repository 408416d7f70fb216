import { DecompressError } from '../decompress-error.ts'
import type { BitReader } from './bits.ts'

const MAX_CODE = 20
/** Codes up to this long are found with one look-up. */
const QUICK = 10
/** The Huffman code in use changes after this many symbols. */
const GROUP = 50

interface Code {
  /** By the next `QUICK` bits: the symbol times 32 plus its length, or 0 if the code is longer. */
  quick: Uint16Array
  /** By length: the first code that is longer, and what to add to a code to get its place in `symbols`. */
  limit: Int32Array
  offset: Int32Array
  symbols: Uint16Array
}

/** Fails unless `holds`. Where the input has run out, that is the cause of whatever is wrong. */
export function ensure(holds: boolean, bits: BitReader): void {
  if (bits.overrun) throw new DecompressError('bzip2', 'truncated')
  if (!holds) throw new DecompressError('bzip2', 'damaged')
}

/** The byte values that occur in the block: a bit for each sixteen, then a bit for each of those. */
function readAlphabet(bits: BitReader): Uint8Array {
  const ranges = bits.take(16)
  const used: number[] = []
  for (let range = 0; range < 16; range++) {
    if (!(ranges & (0x8000 >>> range))) continue
    for (let value = 0; value < 16; value++) if (bits.take(1)) used.push(range * 16 + value)
  }
  ensure(used.length > 0, bits)
  return Uint8Array.from(used)
}

function moveToFront(list: Uint8Array, index: number): number {
  const value = list[index] as number
  if (index > 24) list.copyWithin(1, 0, index)
  else for (let at = index; at > 0; at--) list[at] = list[at - 1] as number
  list[0] = value
  return value
}

/** Which code each group of symbols uses. */
function readSelectors(bits: BitReader, codes: number): Uint8Array {
  const recent = Uint8Array.of(0, 1, 2, 3, 4, 5)
  return new Uint8Array(bits.take(15)).map(() => {
    let index = 0
    while (bits.take(1)) ensure(++index < codes, bits)
    return moveToFront(recent, index)
  })
}

/** A canonical Huffman code, given as steps from each symbol's length to the next one's. */
function readCode(bits: BitReader, size: number): Code {
  let current = bits.take(5)
  const lengths = new Uint8Array(size).map(() => {
    for (;;) {
      ensure(current >= 1 && current <= MAX_CODE, bits)
      if (!bits.take(1)) return current
      current += bits.take(1) ? -1 : 1
    }
  })

  const [quick, symbols] = [new Uint16Array(1 << QUICK), new Uint16Array(size)]
  const [limit, offset] = [new Int32Array(MAX_CODE + 1), new Int32Array(MAX_CODE + 1)]
  for (let length = 1, code = 0, placed = 0; length <= MAX_CODE; length++, code *= 2) {
    offset[length] = placed - code
    for (let symbol = 0; symbol < size; symbol++) {
      if (lengths[symbol] !== length) continue
      const spare = QUICK - length
      if (spare >= 0) quick.fill(symbol * 32 + length, code << spare, (code + 1) << spare)
      symbols[placed++] = symbol
      code++
    }
    limit[length] = code
  }
  return { quick, limit, offset, symbols }
}

function readSymbol(bits: BitReader, code: Code): number {
  const found = code.quick[bits.peek(QUICK)] as number
  if (found !== 0) {
    bits.skip(found & 31)
    return found >>> 5
  }
  for (let length = QUICK + 1; length <= MAX_CODE; length++) {
    const value = bits.peek(length)
    if (value >= (code.limit[length] as number)) continue
    bits.skip(length)
    return code.symbols[value + (code.offset[length] as number)] as number
  }
  throw new DecompressError('bzip2', bits.overrun ? 'truncated' : 'damaged')
}

/** Undoes a block's Huffman and move-to-front coding, into `sorted`. Returns how many bytes there are. */
export function readSymbols(bits: BitReader, sorted: Uint8Array): number {
  const recent = readAlphabet(bits)
  const endOfBlock = recent.length + 1
  const codeCount = bits.take(3)
  ensure(codeCount >= 2 && codeCount <= 6, bits)
  const selectors = readSelectors(bits, codeCount)
  const codes = Array.from({ length: codeCount }, () => readCode(bits, endOfBlock + 1))

  let length = 0
  let weight = 1
  for (let group = 0; ; group++) {
    ensure(group < selectors.length, bits)
    bits.refill()
    const code = codes[selectors[group] as number] as Code
    for (let left = GROUP; left > 0; left--) {
      const symbol = readSymbol(bits, code)
      if (symbol === endOfBlock) return length
      // Symbols 0 and 1 are the digits of a number: how often the latest byte comes again.
      const end = length + (symbol < 2 ? weight << symbol : 1)
      if (end > sorted.length) ensure(false, bits)
      const byte = symbol < 2 ? (recent[0] as number) : moveToFront(recent, symbol - 1)
      while (length < end) sorted[length++] = byte
      weight = symbol < 2 ? weight * 2 : 1
    }
  }
}
