import { constants } from 'node:fs'
import { join } from 'node:path'
import { totalSize } from '../../../base/entry.ts'
import { readInto, type SeekableContents } from '../../../io/files/contents.ts'
import { type OutputFile, writeOutput } from '../../../io/files/output-file.ts'
import { type SeekableEntry, spool } from '../../../io/files/spool.ts'
import { joinCrc } from '../../compress/crc.ts'
import { batches, COST_PER_PIECE, DEFAULT_LEVEL, deflateBatches } from '../../compress/deflate.ts'
import { CHUNK, type Compressed, DICTIONARY, type Piece } from '../../compress/piece.ts'
import { looksIncompressible, SAMPLE } from '../../compress/sample.ts'
import type { WriteContainer, WriteOptions } from '../container.ts'
import { centralHeader, endRecords, localHeader, type ZipRecord } from './records.ts'

interface Part {
  record: ZipRecord
  piece: Piece
}

const FILE_TYPES = { file: constants.S_IFREG, folder: constants.S_IFDIR, link: constants.S_IFLNK }

/** EPUB and OpenDocument files are recognised by this entry's contents, at a fixed offset from the start. */
const MIMETYPE = 'mimetype'

function contentsOf(entry: SeekableEntry): SeekableContents {
  if (entry.kind === 'file') return entry.contents
  return { type: 'memory', bytes: Buffer.from(entry.kind === 'link' ? entry.target : '') }
}

/** An entry has one method, so for a file of several chunks it is chosen before any of them is read. */
function isWorthDeflating(contents: SeekableContents, size: number): boolean {
  return !looksIncompressible(size, (position) => {
    const sample = Buffer.allocUnsafe(SAMPLE)
    readInto(contents, sample, position)
    return sample
  })
}

function* partsOf(entries: SeekableEntry[], level: number, options: WriteOptions): Generator<Part> {
  for (const entry of entries) {
    const contents = contentsOf(entry)
    const size = contents.type === 'disk' ? contents.size : contents.bytes.length
    const alwaysStored = options.store?.(entry) ?? false
    const stored =
      alwaysStored ||
      level === 0 ||
      entry.kind !== 'file' ||
      (size > CHUNK && !isWorthDeflating(contents, size))
    const record: ZipRecord = {
      name: Buffer.from(entry.kind === 'folder' ? `${entry.path}/` : entry.path),
      mode: FILE_TYPES[entry.kind] | entry.mode,
      time: options.timeOf(entry),
      stored,
      crc: 0,
      size,
      compressedSize: 0,
      offset: 0,
      zip64: options.zip64,
      noExtraFields: alwaysStored && entry === entries[0] && entry.path === MIMETYPE,
    }
    for (let position = 0; position === 0 || position < size; position += CHUNK) {
      const length = Math.min(CHUNK, size - position)
      const part = position + length < size ? 'more' : 'last'
      const role = stored ? 'store' : size <= CHUNK ? 'whole' : part
      const dictionary = stored || position === 0 ? 0 : DICTIONARY
      yield { record, piece: { contents, position, length, dictionary, role } }
    }
  }
}

/**
 * Local headers carry the real CRC and sizes, because streaming readers such as Java's need them for
 * stored entries. For a file of several chunks they are filled in afterwards.
 */
function writePart(output: OutputFile, { record, piece }: Part, { bytes, crc, stored }: Compressed): void {
  const first = piece.position === 0
  record.crc = first ? crc : joinCrc(record.crc, crc, piece.length)
  record.compressedSize += bytes.length
  if (first) {
    record.stored = stored
    record.offset = output.position
    output.write(localHeader(record))
  }
  output.write(bytes)
  if (!first && piece.position + piece.length === record.size)
    output.patch(localHeader(record), record.offset)
}

export const writeZip: WriteContainer = async (unspooled, path, options) => {
  const entries = await spool(unspooled, join(options.scratch, 'spool'), options.signal)
  const level = options.level ?? DEFAULT_LEVEL
  const work = totalSize(entries) + entries.length * COST_PER_PIECE

  await writeOutput(path, async (output) => {
    const records: ZipRecord[] = []
    await deflateBatches(
      batches(partsOf(entries, level, options)),
      work,
      { ...options, level },
      (part, result) => {
        if (part.piece.position === 0) records.push(part.record)
        writePart(output, part, result)
        options.advance(part.piece.length)
      },
    )
    const start = output.position
    for (const record of records) output.write(centralHeader(record))
    output.write(endRecords(records.length, start, output.position - start, options.zip64))
  })
}
