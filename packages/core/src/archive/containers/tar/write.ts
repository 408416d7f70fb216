import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { sizeOf, totalSize } from '../../../base/entry.ts'
import { readInto } from '../../../io/files/contents.ts'
import { writeOutput } from '../../../io/files/output-file.ts'
import { spool } from '../../../io/files/spool.ts'
import type { Compress } from '../../compress/compress.ts'
import { CHUNK } from '../../compress/piece.ts'
import type { WriteContainer } from '../container.ts'
import { END, tarChunks } from './chunks.ts'
import { BLOCK, paddingOf } from './header.ts'
import { preamble } from './preamble.ts'

/**
 * With no compression around it, nothing would show that a file's bytes are damaged, so each header
 * carries their CRC. For a file of several chunks it is filled in afterwards.
 */
export const writeTar: WriteContainer = async (unspooled, path, { scratch, signal, timeOf, advance }) => {
  const entries = await spool(unspooled, join(scratch, 'spool'), signal)
  const chunk = Buffer.allocUnsafe(CHUNK)
  let nextTurn = 0

  await writeOutput(path, async (output) => {
    for (const entry of entries) {
      const [offset, size] = [output.position, sizeOf(entry)]
      let crc = 0
      for (let position = 0; position === 0 || position < size; position += CHUNK) {
        const bytes = chunk.subarray(0, Math.min(CHUNK, size - position))
        if (entry.kind === 'file') readInto(entry.contents, bytes, position)
        crc = crc32(bytes, crc)
        if (position === 0) output.write(preamble(entry, timeOf(entry), crc))
        output.write(bytes)
        advance(bytes.length)
        if (output.position < nextTurn) continue
        // The work is synchronous for speed, so give signals and timers their turn.
        await new Promise(setImmediate)
        signal?.throwIfAborted()
        nextTurn = output.position + CHUNK
      }
      if (size > CHUNK) output.patch(preamble(entry, timeOf(entry), crc), offset)
      output.write(END.subarray(0, paddingOf(size)))
    }
    output.write(END)
  })
}

export function compressedTarWriter(compress: Compress): WriteContainer {
  return async (unspooled, path, options) => {
    const entries = await spool(unspooled, join(options.scratch, 'spool'), options.signal)
    const size = totalSize(entries) + entries.length * BLOCK
    await writeOutput(path, (output) => compress(tarChunks(entries, options), size, output, options))
  }
}
