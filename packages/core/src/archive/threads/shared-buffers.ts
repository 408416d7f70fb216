/** Memory that a worker can read where it lies. */
export interface SharedBuffers {
  take(length: number): Uint8Array
  /** Hands back what `take` gave, once no thread reads it any more. */
  release(bytes: Uint8Array): void
}

/**
 * Buffers of up to `size` bytes that are used again and again. Posting plain ones would leave a copy of
 * each on both threads, and every thread lets tens of megabytes of those pile up before it collects them.
 */
export function sharedBuffers(size: number): SharedBuffers {
  const free: ArrayBufferLike[] = []
  return {
    take: (length) => new Uint8Array(free.pop() ?? new SharedArrayBuffer(size), 0, length),
    release: (bytes) => void free.push(bytes.buffer),
  }
}
