import { createWriteStream } from 'node:fs'
import { ZipArchive } from 'archiver'

const [dir, file] = process.argv.slice(2)
const zip = new ZipArchive({ zlib: { level: 6 } })
zip.pipe(createWriteStream(file))
await zip.directory(dir, false).finalize()
