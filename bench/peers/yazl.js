import { createWriteStream, readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import yazl from 'yazl'

const [dir, file] = process.argv.slice(2)
const zip = new yazl.ZipFile()
for (const entry of readdirSync(dir, { recursive: true, withFileTypes: true })) {
  const path = join(entry.parentPath, entry.name)
  if (entry.isFile()) zip.addFile(path, relative(dir, path))
}
zip.end()
zip.outputStream.pipe(createWriteStream(file))
