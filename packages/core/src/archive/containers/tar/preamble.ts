import { isAscii } from 'node:buffer'
import { crc32 } from 'node:zlib'
import { type Entry, FILE_MODE, sizeOf } from '../../../base/entry.ts'
import { encodeHeader, MAX_NAME, MAX_OCTAL, MAX_PREFIX, paddingOf } from './header.ts'
import { encodePax } from './pax.ts'

const TYPES = { file: '0', link: '2', folder: '5' }
const SLASH = 0x2f

/** What a reader that knows no pax calls the file that it makes of the records. */
const PAX_NAME = Buffer.from('PaxHeader')

/** As many whole characters as a name field holds, with no last slash to make a file pass for a folder. */
function shortened(text: Buffer): Buffer {
  if (text.length <= MAX_NAME) return text
  let end = MAX_NAME
  while (((text[end] as number) & 0xc0) === 0x80 || text[end - 1] === SLASH) end--
  return text.subarray(0, end)
}

/** The path as ustar's two fields hold it, if they can. */
function split(path: Buffer): { name: Buffer; prefix?: Buffer } | undefined {
  if (path.length <= MAX_NAME) return { name: path }
  const slash = path.indexOf(SLASH, path.length - MAX_NAME - 1)
  if (slash === -1 || slash > MAX_PREFIX || slash === path.length - 1) return undefined
  return { name: path.subarray(slash + 1), prefix: path.subarray(0, slash) }
}

/**
 * The blocks that go before an entry's contents: a ustar header, after pax records where it is not enough.
 * Text that is not ASCII gets a record too, as only there is it known to be UTF-8.
 * With the contents' `crc`, every header carries the checksum of what follows it.
 */
export function preamble(entry: Entry, time: number, crc?: number): Buffer {
  const path = Buffer.from(entry.kind === 'folder' ? `${entry.path}/` : entry.path)
  const target = entry.kind === 'link' ? Buffer.from(entry.target) : undefined
  const size = sizeOf(entry)
  const fields = split(path)

  const records: [string, string][] = []
  if (!fields || !isAscii(path)) records.push(['path', path.toString()])
  if (target && (target.length > MAX_NAME || !isAscii(target))) records.push(['linkpath', target.toString()])
  if (size > MAX_OCTAL) records.push(['size', String(size)])

  const header = encodeHeader({
    type: TYPES[entry.kind],
    name: fields?.name ?? shortened(path),
    prefix: fields?.prefix,
    target: target && shortened(target),
    mode: entry.mode,
    size,
    time,
    crc,
  })
  if (records.length === 0) return header

  const pax = encodePax(records)
  const paxCrc = crc === undefined ? undefined : crc32(pax)
  const paxHeader = encodeHeader({
    type: 'x',
    name: PAX_NAME,
    mode: FILE_MODE,
    size: pax.length,
    time,
    crc: paxCrc,
  })
  return Buffer.concat([paxHeader, pax, Buffer.alloc(paddingOf(pax.length)), header])
}
