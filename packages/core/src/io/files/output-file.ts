import { closeSync, openSync, writeSync } from 'node:fs'

/** A file being written from start to end, with small writes gathered into large ones. */
export interface OutputFile {
  /** How many bytes have been written. */
  readonly position: number
  write(bytes: Uint8Array): void
  /** Overwrites bytes that were written before. */
  patch(bytes: Uint8Array, position: number): void
  /** Writes what is still gathered. Call it before `close` for the file to be whole. */
  flush(): void
  close(): void
}

export interface NewFileOptions {
  /** Less the umask. */
  mode?: number
  onBlock?(length: number): void
  /** Called with the whole file, just before it is closed. */
  finish(fd: number): void
}

const GATHER = 256 * 1024

/** A write may stop short, as it does just before a disk is full, so go on until it fails. */
export function writeFully(fd: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length; ) {
    done += writeSync(fd, bytes, done, bytes.length - done, position + done)
  }
}

/** Writes blocks into a new file. Two paths that a file system takes for one fail, and do not overwrite each other. */
export async function writeNewFile(
  file: string,
  blocks: AsyncIterable<Uint8Array>,
  { mode, onBlock, finish }: NewFileOptions,
): Promise<void> {
  const fd = openSync(file, 'wx', mode)
  try {
    let position = 0
    for await (const block of blocks) {
      writeFully(fd, block, position)
      position += block.length
      onBlock?.(block.length)
    }
    finish(fd)
  } finally {
    closeSync(fd)
  }
}

/** Writes to an open file, from `start` on. */
export function outputTo(fd: number, start = 0): OutputFile {
  const gathered = Buffer.allocUnsafe(GATHER)
  let written = start
  let waiting = 0

  function append(bytes: Uint8Array): void {
    writeFully(fd, bytes, written)
    written += bytes.length
  }

  function flush(): void {
    append(gathered.subarray(0, waiting))
    waiting = 0
  }

  return {
    get position() {
      return written + waiting
    },
    write(bytes) {
      if (waiting + bytes.length > GATHER) flush()
      if (bytes.length > GATHER) return append(bytes)
      gathered.set(bytes, waiting)
      waiting += bytes.length
    },
    patch(bytes, position) {
      flush()
      writeFully(fd, bytes, position)
    },
    flush,
    close: () => closeSync(fd),
  }
}

/** Creates a file, lets `fill` write it, and closes it whatever happens. */
export async function writeOutput<T>(path: string, fill: (output: OutputFile) => Promise<T>): Promise<T> {
  const output = outputTo(openSync(path, 'w'))
  try {
    const result = await fill(output)
    output.flush()
    return result
  } finally {
    output.close()
  }
}
