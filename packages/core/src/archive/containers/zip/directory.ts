import { warning } from '../../../base/diagnostics/diagnostic.ts'
import { count, formatNumber } from '../../../base/text/amounts.ts'
import type { ReadOptions } from '../container.ts'
import { checkQuota } from '../quota.ts'
import { failDamaged, failEncrypted, failUnsupported } from '../refuse.ts'
import type { Source } from '../source.ts'
import { CENTRAL_SIGNATURE, findZipEnd, LOCAL_SIGNATURE, signatureAt, type ZipEnd } from './end.ts'
import { decodeName, decodeTime, readExtraFields } from './fields.ts'
import { checkMethod } from './methods.ts'
import { openWindow, type Window } from './window.ts'

/** What the central directory says of an entry. */
export interface Member {
  name: string
  /** The name's bytes, one to a character. */
  rawName: string
  method: number
  flags: number
  crc: number
  size: number
  packedSize: number
  /** Where its local header starts. */
  offset: number
  /** Where its data starts, which only the local header tells. */
  dataOffset: number
  /** File type and permission bits, as in `stat`, or 0 if the zip has none. */
  mode: number
  mtimeMs: number
}

export const IN_ZIP64 = 0xffffffff

const HEADER = 46
const ENCRYPTED = 0x41
const DIRECTORY_ENCRYPTED = 1 << 13
const UNIX = 3
const MACOS = 19

/** What may follow the last header: the end record, its Zip64 form, or a signature. */
const AFTER_DIRECTORY = [0x06054b50, 0x06064b50, 0x05054b50]

/** Reads the header at `at` in the window, which holds all of it. */
function readHeader(window: Window, at: number, shift: number, place: string): Member {
  const { bytes, view } = window
  const nameEnd = at + HEADER + view.getUint16(at + 28, true)
  const fields = readExtraFields(window, nameEnd, nameEnd + view.getUint16(at + 30, true))
  const rawName = bytes.toString('latin1', at + HEADER, nameEnd)
  const host = view.getUint8(at + 5)
  const member: Member = {
    name: decodeName(rawName, fields),
    rawName,
    method: view.getUint16(at + 10, true),
    flags: view.getUint16(at + 8, true),
    crc: view.getUint32(at + 16, true),
    size: view.getUint32(at + 24, true),
    packedSize: view.getUint32(at + 20, true),
    offset: view.getUint32(at + 42, true),
    dataOffset: 0,
    mode: host === UNIX || host === MACOS ? view.getUint16(at + 40, true) : 0,
    mtimeMs: decodeTime(view.getUint32(at + 12, true), fields),
  }
  if (fields.zip64) {
    for (const key of ['size', 'packedSize', 'offset'] as const) {
      if (member[key] !== IN_ZIP64) continue
      member[key] =
        fields.zip64.shift() ??
        failDamaged(place, `The Zip64 field of ${JSON.stringify(member.name)} is too short.`)
    }
  }
  member.offset += shift
  if (member.flags & ENCRYPTED) failEncrypted(place, JSON.stringify(member.name))
  checkMethod(member, place)
  return member
}

function failNoHeader(source: Source, position: number, place: string): never {
  const flags = signatureAt(source, 0) === LOCAL_SIGNATURE ? source.read(0, 8).readUInt16LE(6) : 0
  if (flags & DIRECTORY_ENCRYPTED) failEncrypted(place, 'The zip')
  failDamaged(
    place,
    `The zip's list of entries is damaged: there is no header at byte ${formatNumber(position)}.`,
  )
}

function reportExtraBytes({ shift, trailing }: ZipEnd, place: string, { report }: ReadOptions): void {
  if (shift > 0) {
    const message = `The zip has ${count(shift, 'byte')} in front that its offsets do not allow for, so some readers refuse it.`
    report(
      warning('zip/leading-data', place, message, 'If they belong there, fix the offsets with `zip -A`.'),
    )
  }
  if (trailing > 0) {
    const message = `The zip has ${count(trailing, 'byte')} after its end, so some readers refuse it.`
    report(warning('zip/trailing-data', place, message, 'Check what added them, or make the package again.'))
  }
}

/** The entries that a zip's central directory lists. */
export async function readDirectory(source: Source, place: string, options: ReadOptions): Promise<Member[]> {
  const { limits, signal } = options
  const end =
    findZipEnd(source) ?? failDamaged(place, 'The zip has no end record: it is cut short or damaged.')
  if (end.split) failUnsupported(place, 'This is a part of a split zip.')
  checkQuota(end.count, 0, limits, place)

  const window = openWindow(source)
  const { view } = window
  const members: Member[] = []
  let position = end.directory
  let size = 0
  for (;;) {
    let at = window.seek(position, HEADER)
    if (at < 0 || view.getUint32(at, true) !== CENTRAL_SIGNATURE) break
    const length =
      HEADER + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true)
    at = window.seek(position, length)
    if (at < 0) break
    const member = readHeader(window, at, end.shift, place)
    size += member.size
    position += length
    checkQuota(members.push(member), size, limits, place)
    // The reads are synchronous for speed, so give signals and timers their turn.
    if (members.length % 4096 === 0) {
      await new Promise(setImmediate)
      signal?.throwIfAborted()
    }
  }

  if (!AFTER_DIRECTORY.includes(signatureAt(source, position) ?? 0)) failNoHeader(source, position, place)
  // Writers that know no Zip64 let the count wrap around, or leave it at its highest.
  const wrapped = members.length > 0xffff && [members.length & 0xffff, 0xffff].includes(end.count)
  if (members.length !== end.count && !wrapped) {
    failDamaged(place, "The zip's list of entries does not end where its count says.")
  }
  reportExtraBytes(end, place, options)
  return members
}
