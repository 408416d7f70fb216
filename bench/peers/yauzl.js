/* Unzips into a folder or, without one, only inflates. yauzl checks no CRC, and no mode or time is restored. */
import { createWriteStream, mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { finished, pipeline } from 'node:stream/promises'
import yauzl from 'yauzl'

const [file, dir] = process.argv.slice(2)
// From memory and several entries at once, which is its quickest way.
const zip = await yauzl.fromBufferPromise(readFileSync(file))
const entries = []
for await (const entry of zip.eachEntry()) entries.push(entry)
const made = new Set()

async function read(entry) {
  const stream = await zip.openReadStreamPromise(entry)
  if (!dir) return finished(stream.resume())
  const path = join(dir, entry.fileName)
  if (!made.has(dirname(path))) mkdirSync(dirname(path), { recursive: true })
  made.add(dirname(path))
  return pipeline(stream, createWriteStream(path))
}

const queue = entries.values()
await Promise.all(
  Array.from({ length: 8 }, async () => {
    for (const entry of queue) await read(entry)
  }),
)
