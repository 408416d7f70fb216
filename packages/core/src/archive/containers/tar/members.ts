import { crc32 } from 'node:zlib'
import { type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { formatNumber, formatSize } from '../../../base/text/amounts.ts'
import { failDamaged, failUnsupported } from '../refuse.ts'
import { BLOCK, paddingOf } from './header.ts'
import {
  decodeName,
  type ParsedHeader,
  type PaxRecords,
  parseHeader,
  parsePax,
  readText,
} from './parse-header.ts'
import type { TarSource } from './source.ts'

/** One thing in a tar file: its header, with what the extended headers before it say. */
export interface Member {
  type: string
  /** These two have one character for each byte. */
  path: string
  target: string
  mode: number
  /** Seconds since 1970, or `NaN`. */
  time: number
  /** Where its data starts, and how long that is. */
  offset: number
  size: number
  crc?: number
  records?: PaxRecords
  /** For GNU's old kind of sparse file: its header, and the further blocks of its map. */
  sparseBlocks?: Buffer[]
}

export interface Scan {
  source: TarSource
  place: string
  report: Report
  signal?: AbortSignal
  /** How many bytes of extended headers and sparse maps have been read. */
  metadata: number
}

/** Names and maps stay in memory and count towards no other limit. Real ones are far smaller. */
const MAX_EXTENDED = 16 * 2 ** 20
const MAX_METADATA = 256 * 2 ** 20

/** Tars are padded to whole records, of 10 kB as a rule. */
const MAX_PADDING = 16 * 2 ** 20

/** Links, devices, folders and pipes have no data, whatever their size says. */
const WITHOUT_DATA = '123456'

/** Pax records for one member, for all that follow, and as Solaris marks them; GNU's long names. */
const EXTENDED = 'xgXLK'

/** Global records are copied for each member, so only these few are kept. */
const GLOBAL_KEYS = ['path', 'linkpath', 'size', 'mtime']

const isZero = (bytes: Buffer): boolean => bytes.equals(Buffer.alloc(bytes.length))

export function failTruncated({ place }: Scan, where: string): never {
  failDamaged(place, `The tar is truncated: it ends ${where}.`)
}

/** Reads bytes that describe a member. `earlier` is how many of the same description came before. */
export async function readMetadata(
  scan: Scan,
  position: number,
  length: number,
  earlier = 0,
): Promise<Buffer> {
  scan.metadata += length
  if (earlier + length > MAX_EXTENDED || scan.metadata > MAX_METADATA) {
    const most = `${MAX_EXTENDED / 2 ** 20} MiB for one entry, or ${MAX_METADATA / 2 ** 20} MiB in all`
    failUnsupported(scan.place, `The tar's extended headers take more than ${most}.`)
  }
  const bytes = await scan.source.read(position, length)
  return bytes.length === length ? bytes : failTruncated(scan, 'in a header')
}

async function failHeader(scan: Scan, position: number, block: Buffer): Promise<never> {
  const { source, place } = scan
  if (position === 0 && source.compression && !block.includes('ustar', 257)) {
    // If the compressed data is at fault, reading on shows it.
    await source.read(MAX_PADDING, 1)
    failUnsupported(place, `This is ${source.compression} data, but what it holds is not a tar.`)
  }
  if (block.length === 0) failTruncated(scan, 'without its end mark, so entries may be missing')
  if (block.length < BLOCK) failTruncated(scan, 'in a header')
  failDamaged(place, `The tar header at byte ${formatNumber(position)} is damaged.`)
}

/** Reads to the very end, which is also where compressed data has its checksum. */
async function checkEnd({ source, place, report }: Scan, position: number): Promise<void> {
  const step = 64 * 1024
  for (let at = 0, clean = true; ; at += step) {
    const bytes = await source.read(position + at, step)
    if (clean && !isZero(bytes)) {
      clean = false
      const message = 'There is data after the end mark of the tar, which was not read.'
      report(
        warning('tar/trailing-data', place, message, 'If tars were joined end to end, pack them as one.'),
      )
    }
    if (bytes.length < step) return
    if (at < MAX_PADDING) continue
    if (!source.compression) return
    failUnsupported(place, `More than ${formatSize(MAX_PADDING)} follow the end mark of the tar.`)
  }
}

async function readExtended(
  scan: Scan,
  header: ParsedHeader,
  offset: number,
  earlier: number,
): Promise<PaxRecords> {
  const bytes = await readMetadata(scan, offset, header.size, earlier)
  const key = { L: 'path', K: 'linkpath' }[header.type]
  const records = key ? new Map([[key, readText(bytes, [0, bytes.length])]]) : parsePax(bytes)
  if (records && (header.crc === undefined || header.crc === crc32(bytes))) return records
  return failDamaged(scan.place, `The extended tar header at byte ${formatNumber(offset)} is damaged.`)
}

/** Each block of an old sparse map has a flag that says whether another follows. */
async function readSparseBlocks(scan: Scan, header: Buffer, offset: number): Promise<Buffer[]> {
  const blocks = [header]
  for (let more = header[482]; more; more = blocks.at(-1)?.[504]) {
    const read = (blocks.length - 1) * BLOCK
    blocks.push(await readMetadata(scan, offset + read, BLOCK, read))
  }
  return blocks
}

/** What pax records say overrides the header. An empty record takes an earlier one back. */
function applyRecords(member: Member, records: PaxRecords, { place }: Scan): void {
  const size = records.get('size') || String(member.size)
  if (!/^0*\d{1,15}$/.test(size)) {
    failDamaged(place, `The size before byte ${formatNumber(member.offset)} is no size.`)
  }
  member.size = Number(size)
  member.path = records.get('GNU.sparse.name') || records.get('path') || member.path
  member.target = records.get('linkpath') || member.target
  member.time = Number(records.get('mtime') || member.time)
}

function toMember(
  header: ParsedHeader,
  offset: number,
  records?: PaxRecords,
  sparseBlocks?: Buffer[],
): Member {
  const { type, name: path, target, mode, time, size, crc } = header
  return { type, path, target, mode, time, offset, size, crc, records, sparseBlocks }
}

/**
 * Calls `take` for each member before its data is skipped, so that one that is too large can be refused first.
 * It waits only when it has to, since a promise for each step would take longer than the step.
 */
export async function readMembers(
  scan: Scan,
  take: (member: Member) => Promise<void> | undefined,
): Promise<void> {
  const { source } = scan
  const global: PaxRecords = new Map()
  let local: PaxRecords | undefined
  let [position, memberStart] = [0, 0]

  for (let count = 1; ; count++) {
    // The reads are synchronous for speed, so give signals and timers their turn.
    if (count % 1024 === 0) await new Promise(setImmediate)
    scan.signal?.throwIfAborted()
    const block = source.peek(position, BLOCK) ?? (await source.read(position, BLOCK))
    const header = block.length === BLOCK ? parseHeader(block) : undefined
    if (!header) {
      const isEnd = block.length === BLOCK && isZero(block) && !local?.size
      return isEnd ? checkEnd(scan, position) : failHeader(scan, position, block)
    }
    position += BLOCK

    if (EXTENDED.includes(header.type)) {
      local ??= new Map()
      for (const [key, value] of await readExtended(scan, header, position, position - memberStart)) {
        if (header.type !== 'g') local.set(key, value)
        else if (GLOBAL_KEYS.includes(key)) global.set(key, value)
      }
      // Beyond the one that is usual, the headers themselves count, so that empty ones cannot go on and on.
      if (position - memberStart > BLOCK) scan.metadata += BLOCK
      position += header.size + paddingOf(header.size)
      continue
    }

    const sparseBlocks = header.type === 'S' ? await readSparseBlocks(scan, block, position) : undefined
    if (sparseBlocks) position += (sparseBlocks.length - 1) * BLOCK
    const records = global.size > 0 ? new Map([...global, ...(local ?? [])]) : local
    const member = toMember(header, position, records, sparseBlocks)
    if (records) applyRecords(member, records, scan)
    // The oldest tars know no type for a folder.
    if (member.type === '0' && member.path.endsWith('/')) member.type = '5'
    if (WITHOUT_DATA.includes(member.type)) member.size = 0
    const taking = take(member)
    if (taking) await taking

    position += member.size + paddingOf(member.size)
    if (
      member.size > 0 &&
      (source.peek(position - 1, 1) ?? (await source.read(position - 1, 1))).length === 0
    ) {
      failTruncated(scan, `in ${JSON.stringify(decodeName(member.path))}`)
    }
    memberStart = position
    local = undefined
  }
}
