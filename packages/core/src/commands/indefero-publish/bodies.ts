import { randomUUID } from 'node:crypto'
import { basename } from 'node:path'
import type { DiskContents } from '../../base/entry.ts'
import { streamContents } from '../../io/files/contents.ts'

/** What is posted. Its size is known beforehand, because PHP behind many servers drops a chunked body. */
export interface Body {
  type: string
  size: number
  blocks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>
}

export const TOKEN_FIELD = 'csrfmiddlewaretoken'

export function formBody(fields: Record<string, string>): Body {
  const bytes = Buffer.from(new URLSearchParams(fields).toString())
  return { type: 'application/x-www-form-urlencoded', size: bytes.length, blocks: [bytes] }
}

/** The upload form, streamed. `advance` is told how much of the archive has gone out. */
export function archiveBody(token: string, archive: DiskContents, advance: (done: number) => void): Body {
  const boundary = randomUUID()
  const part = (names: string): string => `--${boundary}\r\nContent-Disposition: form-data; ${names}\r\n`
  const filename = basename(archive.file).replace(/[^-.\w]/g, '_')
  const head = Buffer.from(
    `${part(`name="${TOKEN_FIELD}"`)}\r\n${token}\r\n` +
      `${part(`name="archive"; filename="${filename}"`)}Content-Type: application/zip\r\n\r\n`,
  )
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`)

  async function* blocks(): AsyncGenerator<Uint8Array> {
    yield head
    let done = 0
    for await (const block of streamContents(archive)) {
      yield block
      done += block.length
      advance(done)
    }
    yield tail
  }

  const size = head.length + archive.size + tail.length
  return { type: `multipart/form-data; boundary=${boundary}`, size, blocks: blocks() }
}
