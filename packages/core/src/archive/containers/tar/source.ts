import type { Contents } from '../../../base/entry.ts'
import { openSource } from '../source.ts'

/** The bytes of a tar file, without any compression. While it is listed, reads never go back. */
export interface TarSource {
  /** What the package is compressed with, as messages name it. */
  compression?: string
  /** As `read`, if that needs no waiting. */
  peek(position: number, length: number): Buffer | undefined
  /** The bytes from `position` on. There are fewer only at the end. */
  read(position: number, length: number): Promise<Buffer>
  /** These bytes, to be read at any time. They end early if the tar does. */
  contents(offset: number, size: number): Contents
  /** Says that the start of a file is likely to be read again. */
  keep?(offset: number, size: number): Promise<void>
  close(): Promise<void>
}

export function openPlainTar(file: string): TarSource {
  const source = openSource(file)
  return {
    peek: source.read,
    read: async (position, length) => source.read(position, length),
    contents: (offset, size) => ({ type: 'disk', file, offset, size }),
    close: async () => source.close(),
  }
}
