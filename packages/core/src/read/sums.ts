import { statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { hashContents } from '../checksums/hash.ts'
import { readSums, SUMS_FILE, type Sums } from '../checksums/sums-file.ts'
import { error, notice } from '../diagnostics/diagnostic.ts'
import { isSystemError } from '../diagnostics/system-error.ts'
import { streamContents } from '../files/contents.ts'
import { type Contents, isFile } from '../files/entry.ts'
import { displayPath, pathInside } from '../files/paths.ts'
import type { Reading } from './reading.ts'

/** What one SHA256SUMS says of a package: hashes by path inside a folder, or under `''` for a file. */
interface Listed {
  file: string
  sums: Sums
}

const REMEDY = `Download or make the package again. If it was changed on purpose, bring ${SUMS_FILE} up to date.`

function sumsIn(folder: string): Sums | undefined {
  const file = join(folder, SUMS_FILE)
  try {
    return statSync(file).isFile() ? readSums(file) : undefined
  } catch (thrown) {
    if (isSystemError(thrown, 'ENOENT')) return undefined
    throw thrown
  }
}

function below(sums: Sums, path: string): Sums {
  const own = [...sums].filter(([listed]) => listed === path || listed.startsWith(`${path}/`))
  return new Map(own.map(([listed, hash]) => [listed.slice(path.length + 1), hash]))
}

/** The nearest that lists the package. A package in a folder of `outDir` is listed further up. */
function findListing(path: string): Listed | undefined {
  for (let inner = path, folder = dirname(path); folder !== inner; inner = folder, folder = dirname(folder)) {
    const sums = below(sumsIn(folder) ?? new Map(), pathInside(folder, path) ?? '')
    if (sums.size > 0) return { file: join(folder, SUMS_FILE), sums }
  }
  return undefined
}

/** A folder that nothing lists may be a whole release, with its own sums inside. */
function ownListing({ opened: { path, container, entries } }: Reading): Listed | undefined {
  const has = container === 'folder' && entries.some((entry) => isFile(entry) && entry.path === SUMS_FILE)
  const sums = has ? sumsIn(path) : undefined
  return sums?.size ? { file: join(path, SUMS_FILE), sums } : undefined
}

function filesOf({ opened: { path, container, entries } }: Reading): Map<string, Contents> {
  if (container !== 'folder') return new Map([['', { type: 'disk', file: path, size: statSync(path).size }]])
  return new Map(entries.filter(isFile).map((entry) => [entry.path, entry.contents]))
}

async function* untilAborted(contents: Contents, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  for await (const block of streamContents(contents)) {
    signal?.throwIfAborted()
    yield block
  }
}

/** Compares a package with the SHA256SUMS that lists it, and returns that file's path. */
export async function checkSums(reading: Reading): Promise<string | undefined> {
  const { opened, place, context } = reading
  const outer = findListing(opened.path)
  const listed = outer ?? ownListing(reading)
  if (!listed) {
    if (!sumsIn(dirname(opened.path))) return undefined
    const message = `The ${SUMS_FILE} beside it has no valid line for "${basename(opened.path)}", so it was not used.`
    context.report(notice('verify/not-listed', place, message, 'If the package was renamed, rename it back.'))
    return undefined
  }

  const source = displayPath(listed.file)
  const files = filesOf(reading)
  const report = (code: string, path: string, message: string): void =>
    context.report(error(code, join(place, path), message, REMEDY))
  for (const [path, expected] of listed.sums) {
    const contents = files.get(path)
    const found =
      contents && (await hashContents({ type: 'stream', open: () => untilAborted(contents, context.signal) }))
    if (!found) report('verify/missing-file', path, `It is listed in ${source}, but is not there.`)
    else if (found !== expected) {
      report('verify/checksum', path, `Its SHA-256 is ${found}, but ${source} says ${expected}.`)
    }
  }
  for (const path of outer ? files.keys() : []) {
    if (!listed.sums.has(path))
      report('verify/extra-file', path, `It is in the package, but not in ${source}.`)
  }
  return listed.file
}
