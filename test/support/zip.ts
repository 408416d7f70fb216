import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { crc32 } from 'node:zlib'
import yauzl from 'yauzl'
import { treeValue } from './tree.ts'

/** A zip's entries as yauzl reads them, each with its `bytes`. `zip` is a path or a buffer. */
export async function zipEntries(zip) {
  const open = promisify(typeof zip === 'string' ? yauzl.open : yauzl.fromBuffer)
  const file = await open(zip, { autoClose: false })
  try {
    const entries = await new Promise((resolve, reject) => {
      const found = []
      file.on('entry', (entry) => found.push(entry))
      file.on('end', () => resolve(found))
      file.on('error', reject)
    })
    for (const entry of entries) {
      entry.bytes = await buffer(await promisify(file.openReadStream.bind(file))(entry))
      if (crc32(entry.bytes) !== entry.crc32) throw new Error(`${entry.fileName} has a wrong CRC`)
    }
    return entries
  } finally {
    file.close()
  }
}

/** A zip's contents, in the shape that `readTree` gives. */
export async function zipTree(zip) {
  const entries = await zipEntries(zip)
  return Object.fromEntries(
    entries.map(({ fileName, bytes, externalFileAttributes }) => {
      const mode = externalFileAttributes >>> 16
      if (fileName.endsWith('/')) return [fileName, '']
      return [
        fileName,
        (mode & 0o170000) === 0o120000 ? { link: bytes.toString() } : treeValue(bytes, mode & 0o100),
      ]
    }),
  )
}
