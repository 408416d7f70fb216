/* Unzips into a folder or, without one, only inflates. fflate checks no CRC, and restores no mode or time. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { unzipSync } from 'fflate'

const [file, dir] = process.argv.slice(2)
const files = unzipSync(readFileSync(file))
const made = new Set()
for (const [name, bytes] of dir ? Object.entries(files) : []) {
  const path = join(dir, name)
  if (!made.has(dirname(path))) mkdirSync(dirname(path), { recursive: true })
  made.add(dirname(path))
  writeFileSync(path, bytes)
}
