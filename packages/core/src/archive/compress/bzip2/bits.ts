import type { OutputFile } from '../../../io/files/output-file.ts'

/** Writes runs of bits end to end. It shifts the bytes that it is given in place. */
export function bitWriter(output: OutputFile): {
  write(bytes: Uint8Array, bits: number): void
  finish(): void
} {
  // The bits that do not fill a byte yet, at the top of one.
  let carry = 0
  let held = 0
  return {
    write(bytes, bits) {
      const whole = (held + bits) >>> 3
      let spill = carry
      for (let at = 0; at < whole; at++) {
        const byte = bytes[at] as number
        bytes[at] = spill | (byte >>> held)
        spill = (byte << (8 - held)) & 0xff
      }
      output.write(bytes.subarray(0, whole))
      const rest = spill | ((bytes[whole] ?? 0) >>> held)
      held = (held + bits) & 7
      carry = rest & (0xff00 >>> held)
    },
    finish() {
      if (held > 0) output.write(Uint8Array.of(carry))
    },
  }
}

/** Gives the bytes from `position` on. There are fewer than `length` only at the end. */
export type ReadBytes = (position: number, length: number) => Uint8Array

const WINDOW = 256 * 1024

/** How many bytes can be peeked at and skipped after one `refill`. */
const MARGIN = 256

/** Reads bits, the highest of each byte first. Beyond the end they are zeros, and `overrun` says so. */
export class BitReader {
  readonly #read: ReadBytes
  readonly #bytes = new Uint8Array(WINDOW + 2 * MARGIN)
  readonly #view = new DataView(this.#bytes.buffer)
  /** Where in the input the window starts, and how many of its bytes are real. */
  #start = 0
  #length = 0
  #ended = false
  /** In bits from the window's start. */
  #at = 0

  constructor(read: ReadBytes) {
    this.#read = read
  }

  /** Whether more bits were taken than there are. */
  get overrun(): boolean {
    return this.#at > this.#length * 8
  }

  refill(): void {
    if (this.#ended || (this.#at >>> 3) + MARGIN <= this.#length) return
    this.#start += this.#at >>> 3
    this.#at &= 7
    const bytes = this.#read(this.#start, WINDOW)
    this.#bytes.fill(0, bytes.length).set(bytes)
    this.#length = bytes.length
    this.#ended = bytes.length < WINDOW
  }

  /** The next bits, from 1 to 24 of them, without taking them. */
  peek(count: number): number {
    return (this.#view.getUint32(this.#at >>> 3) << (this.#at & 7)) >>> (32 - count)
  }

  skip(count: number): void {
    this.#at += count
  }

  /** Takes up to 48 bits. */
  take(count: number): number {
    if (count > 24) return this.take(count - 24) * 2 ** 24 + this.take(24)
    this.refill()
    const value = this.overrun ? 0 : this.peek(count)
    this.#at += count
    return value
  }

  skipToByte(): void {
    this.#at += -this.#at & 7
  }
}
