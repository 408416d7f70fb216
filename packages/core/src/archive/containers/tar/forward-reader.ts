/** Reads a stream by position, as long as positions do not go back before `start`. */
export interface ForwardReader {
  /** The first position that can still be read. It is never after the start of the last read. */
  readonly start: number
  /** How far it has read the stream. */
  readonly end: number
  /** As `read`, if the bytes are at hand. */
  peek(position: number, length: number): Buffer | undefined
  /** The bytes from `position` on, which the caller may keep. There are fewer only at the end. */
  read(position: number, length: number): Promise<Buffer>
  /** As `read`, in the blocks that they come in. */
  blocks(position: number, length: number): AsyncGenerator<Uint8Array>
  close(): Promise<void>
}

export function forwardReader(stream: AsyncGenerator<Uint8Array>): ForwardReader {
  let start = 0
  let held: Buffer = Buffer.alloc(0)
  /** What follows `held`, when a read has taken only the first part of a block. */
  let rest: Buffer | undefined
  let failure: { thrown: unknown } | undefined

  async function nextBlock(): Promise<Buffer | undefined> {
    // A generator that has thrown would seem to have ended.
    if (failure) throw failure.thrown
    const waiting = rest
    rest = undefined
    if (waiting) return waiting
    try {
      const { done, value } = await stream.next()
      return done ? undefined : Buffer.from(value.buffer, value.byteOffset, value.length)
    } catch (thrown) {
      failure = { thrown }
      throw thrown
    }
  }

  /** Whether there is a byte at this position, which `held` then has. */
  async function skipTo(position: number): Promise<boolean> {
    if (position < start) throw new Error('A stream was read backwards.')
    while (position >= start + held.length) {
      const block = await nextBlock()
      if (!block) return false
      start += held.length
      held = block
    }
    return true
  }

  function peek(position: number, length: number): Buffer | undefined {
    const at = position - start
    return at >= 0 && at + length <= held.length ? held.subarray(at, at + length) : undefined
  }

  return {
    get start() {
      return start
    },
    get end() {
      return start + held.length
    },
    peek,
    async read(position, length) {
      if (length === 0 || !(await skipTo(position))) return Buffer.alloc(0)
      const parts = [held.subarray(position - start, position - start + length)]
      let missing = length - (parts[0] as Buffer).length
      if (missing === 0) return parts[0] as Buffer
      while (missing > 0) {
        const block = await nextBlock()
        if (!block) break
        parts.push(block.subarray(0, missing))
        if (block.length > missing) rest = block.subarray(missing)
        missing -= block.length
      }
      start = position
      held = Buffer.concat(parts)
      return held
    },
    async *blocks(position, length) {
      const end = position + length
      for (let at = position; at < end && (await skipTo(at)); ) {
        const block = held.subarray(at - start, end - start)
        at += block.length
        yield block
      }
    },
    close: async () => void (await stream.return(undefined)),
  }
}
