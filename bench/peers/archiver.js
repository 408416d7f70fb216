import { createWriteStream } from 'node:fs'
import { TarArchive, ZipArchive } from 'archiver'

const [dir, file] = process.argv.slice(2)
const archive = file.endsWith('.zip')
  ? new ZipArchive({ zlib: { level: 6 } })
  : new TarArchive({ gzip: true })
archive.pipe(createWriteStream(file))
await archive.directory(dir, false).finalize()
