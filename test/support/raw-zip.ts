import { crc32, deflateRawSync } from 'node:zlib'
import { centralHeader, endRecords, localHeader } from '#core/archive/containers/zip/records'

/**
 * A zip of `[name, value]` pairs or of a tree, exactly as given, however wrong. A value is text, bytes,
 * `{ link }`, or `{ content, ...fields }` whose fields override those of the entry's record.
 */
export function rawZip(entries) {
  const [parts, directory] = [[], []]
  let offset = 0
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries)) {
    const {
      content = '',
      link,
      ...fields
    } = typeof value === 'string' || Buffer.isBuffer(value) ? { content: value } : value
    const bytes = Buffer.from(link ?? content)
    const data = fields.stored ? bytes : deflateRawSync(bytes)
    const record = {
      name: Buffer.from(name),
      mode: link === undefined ? 0o100644 : 0o120777,
      time: 1e9,
      crc: crc32(bytes),
      size: bytes.length,
      compressedSize: data.length,
      offset,
      ...fields,
    }
    const local = Buffer.concat([localHeader(record), data])
    parts.push(local)
    directory.push(centralHeader(record))
    offset += local.length
  }
  const central = Buffer.concat(directory)
  return Buffer.concat([...parts, central, endRecords(directory.length, offset, central.length)])
}
