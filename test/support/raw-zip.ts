import { crc32, deflateRawSync } from 'node:zlib'
import { centralHeader, endRecords, localHeader } from '#core/archive/containers/zip/records'

/** A header with the record's `method` and `extra`. `fixed` is its length up to the name. */
function changed(header, methodAt, fixed, { name, method, extra }) {
  if (method) header.writeUInt16LE(method, methodAt)
  if (!extra) return header
  header.writeUInt16LE(extra.length, methodAt + 20)
  return Buffer.concat([header.subarray(0, fixed + name.length), extra])
}

/**
 * A zip of `[name, value]` pairs or of a tree, exactly as given, however wrong. A value is text, bytes,
 * `{ link }`, or `{ content, ...fields }` whose fields override those of the entry's record. Beyond those,
 * `data` and `method` replace the compressed data, and `extra` the extra fields. The offsets allow for `prefix`.
 */
export function rawZip(entries, { prefix = '', zip64 = false } = {}) {
  const [parts, directory] = [[Buffer.from(prefix)], []]
  let offset = parts[0].length
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries)) {
    const {
      content = '',
      link,
      ...fields
    } = typeof value === 'string' || Buffer.isBuffer(value) ? { content: value } : value
    const bytes = Buffer.from(link ?? content)
    const data = fields.data ?? (fields.stored ? bytes : deflateRawSync(bytes))
    const record = {
      name: Buffer.from(name),
      mode: link === undefined ? 0o100644 : 0o120777,
      time: 1e9,
      crc: crc32(bytes),
      size: bytes.length,
      compressedSize: data.length,
      offset,
      zip64,
      ...fields,
    }
    const local = Buffer.concat([changed(localHeader(record), 8, 30, record), data])
    parts.push(local)
    directory.push(changed(centralHeader(record), 10, 46, record))
    offset += local.length
  }
  const central = Buffer.concat(directory)
  return Buffer.concat([...parts, central, endRecords(directory.length, offset, central.length, zip64)])
}
