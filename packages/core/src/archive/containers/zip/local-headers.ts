/*
 * A zip says everything twice, and readers differ in which they believe. No checksum covers either header,
 * so comparing the two is also the only way to find a damaged name.
 */
import { type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { failDamaged } from '../refuse.ts'
import type { Source } from '../source.ts'
import { IN_ZIP64, type Member } from './directory.ts'
import { LOCAL_HEADER, LOCAL_SIGNATURE } from './end.ts'
import { decodeName, readExtraFields } from './fields.ts'
import { openWindow, type Window } from './window.ts'

const HAS_DESCRIPTOR = 1 << 3

function sizeAgrees(local: number, central: number): boolean {
  return local === central || local === IN_ZIP64
}

function fieldsAgree(view: DataView, at: number, member: Member): boolean {
  if (view.getUint16(at + 8, true) !== member.method) return false
  if (view.getUint16(at + 6, true) & HAS_DESCRIPTOR) return true
  return (
    view.getUint32(at + 14, true) === member.crc &&
    sizeAgrees(view.getUint32(at + 18, true), member.packedSize) &&
    sizeAgrees(view.getUint32(at + 22, true), member.size)
  )
}

function holds(bytes: Buffer, start: number, end: number, raw: string): boolean {
  if (end - start !== raw.length) return false
  for (let at = start; at < end; at++) if (bytes[at] !== raw.charCodeAt(at - start)) return false
  return true
}

function failDisagree({ name }: Member, place: string): never {
  failDamaged(place, `The two headers of ${JSON.stringify(name)} disagree.`)
}

/** Returns where the entry's data starts. */
function checkHeader(window: Window, member: Member, place: string, report: Report): number {
  const { bytes, view } = window
  let at = window.seek(member.offset, LOCAL_HEADER)
  if (at < 0 || view.getUint32(at, true) !== LOCAL_SIGNATURE) {
    failDamaged(place, `The header of ${JSON.stringify(member.name)} is not where the zip says.`)
  }
  const nameLength = view.getUint16(at + 26, true)
  const length = LOCAL_HEADER + nameLength + view.getUint16(at + 28, true)
  at = window.seek(member.offset, length)
  if (at < 0 || !fieldsAgree(view, at, member)) failDisagree(member, place)

  const nameEnd = at + LOCAL_HEADER + nameLength
  if (!holds(bytes, at + LOCAL_HEADER, nameEnd, member.rawName)) {
    const raw = bytes.toString('latin1', at + LOCAL_HEADER, nameEnd)
    if (raw.replaceAll('\\', '/') !== member.rawName.replaceAll('\\', '/')) {
      if (decodeName(raw, readExtraFields(window, nameEnd, at + length)) !== member.name)
        failDisagree(member, place)
      const message = `The two headers of ${JSON.stringify(member.name)} encode its name differently, so some readers give it another.`
      report(warning('zip/name-encoding', place, message, 'Make the package again with UTF-8 names.'))
    }
  }
  return member.offset + length
}

/** Sets each member's `dataOffset`. Entries that share data are how the worst zip bombs are made. */
export function checkLocalHeaders(source: Source, members: Member[], place: string, report: Report): void {
  const window = openWindow(source)
  let end = 0
  for (const member of members.toSorted((a, b) => a.offset - b.offset)) {
    member.dataOffset = checkHeader(window, member, place, report)
    if (member.offset < end) failDamaged(place, `${JSON.stringify(member.name)} overlaps another entry.`)
    end = member.dataOffset + member.packedSize
    if (end > source.size) failDamaged(place, `${JSON.stringify(member.name)} runs past the end of the zip.`)
  }
}
