import { readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { error, notice, warning } from '../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../base/diagnostics/system-error.ts'
import { type Contents, isFile } from '../../base/entry.ts'
import { displayPath, nameOf, pathError, pathInside, realPath } from '../../base/paths.ts'
import { decodeText } from '../../base/text/decode.ts'
import { hashContents } from '../../io/checksums/hash.ts'
import { readSums, SUMS_FILE, type Sums } from '../../io/checksums/sums-file.ts'
import { streamContents } from '../../io/files/contents.ts'
import type { Reading } from './reading.ts'

/** What one SHA256SUMS says of a package: hashes by path inside a folder, or under `''` for a file. */
interface Listed {
  file: string
  sums: Sums
  /** It lies in a subfolder of the package, and may have been copied there with only some of its files. */
  nested?: boolean
}

/** A file that is listed. It has no contents if it is not there. */
interface Expected {
  place: string
  hash: string
  contents?: Contents
}

const REMEDY = `Download or make the package again. If it was changed on purpose, bring ${SUMS_FILE} up to date.`

/** A folder above the package may be closed to the user, which is no fault of the package. */
function sumsIn(folder: string, ...excused: string[]): Sums | undefined {
  const file = join(folder, SUMS_FILE)
  try {
    return statSync(file).isFile() ? readSums(file) : undefined
  } catch (thrown) {
    if (isSystemError(thrown, 'ENOENT', ...excused)) return undefined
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
    const all = inner === path ? sumsIn(folder) : sumsIn(folder, 'EACCES', 'EPERM')
    const sums = below(all ?? new Map(), pathInside(folder, path) ?? '')
    if (sums.size > 0) return { file: join(folder, SUMS_FILE), sums }
  }
  return undefined
}

/**
 * A folder that nothing lists may be a whole release with its own sums inside, or hold several, as with
 * `outDir: 'release/{version}'`. One that another lists is just a file of a folder package.
 */
function ownListings({ opened: { path, container, entries } }: Reading): Listed[] {
  if (container !== 'folder') return []
  const found = entries.filter((entry) => isFile(entry) && nameOf(entry.path) === SUMS_FILE)
  const listings: Listed[] = []
  for (const { path: inside } of found.sort((a, b) => a.path.length - b.path.length)) {
    if (listings.some(({ sums }) => sums.has(inside))) continue
    const prefix = inside.slice(0, -SUMS_FILE.length)
    const sums: Sums = new Map(
      Array.from(sumsIn(join(path, prefix)) ?? [], ([listed, hash]) => [prefix + listed, hash]),
    )
    if (sums.size > 0) listings.push({ file: join(path, inside), sums, nested: prefix !== '' })
  }
  return listings
}

function filesOf({ opened: { path, container, entries } }: Reading): Map<string, Contents> {
  if (container !== 'folder') return new Map([['', { type: 'disk', file: path, size: statSync(path).size }]])
  return new Map(entries.filter(isFile).map((entry) => [entry.path, entry.contents]))
}

/**
 * An XML file may keep its contents in a folder beside it, and only its format knows which. So every
 * listed file in such a folder is taken along. One that is missing is for the format to miss.
 */
function listedBeside(path: string, file: string): Expected[] {
  const [folder, prefix] = [realPath(dirname(path)), pathInside(dirname(file), dirname(path))]
  const sums = prefix ? below(readSums(file), prefix) : readSums(file)
  return [...sums].flatMap(([inside, hash]) => {
    const real = inside.includes('/') && !pathError(inside) ? realPath(join(folder, inside)) : undefined
    const stats = real && pathInside(folder, real) ? statSync(real, { throwIfNoEntry: false }) : undefined
    if (!real || !stats?.isFile()) return []
    const contents = { type: 'disk', file: real, size: stats.size } as const
    return { place: displayPath(join(dirname(path), inside)), hash, contents }
  })
}

async function* untilAborted(contents: Contents, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  for await (const block of streamContents(contents)) {
    signal?.throwIfAborted()
    yield block
  }
}

/** A check that the user believes in must not be left out without a word. */
function explainUnlisted({ opened: { path }, place, context: { report } }: Reading): void {
  const [file, name] = [join(dirname(path), SUMS_FILE), basename(path)]
  if (!sumsIn(dirname(path))) return
  const lines = decodeText(readFileSync(file)).text.split(/\r\n|\r|\n/)
  const words = (text: string): string => ` ${text.replace(/[\s*/\\()]/g, ' ')} `
  const near = lines.findIndex((line) => !line.startsWith('#') && words(line).includes(words(name)))
  if (near < 0) {
    const message = `The ${SUMS_FILE} beside it does not list "${name}", so it was not used.`
    report(notice('verify/not-listed', place, message, 'If the package was renamed, rename it back.'))
  } else {
    const message = `This line seems meant for "${name}" but does not fit it, so the hash was not checked.`
    const remedy = `Write 64 hex digits, two spaces and "${name}", as sha256sum does.`
    report(warning('verify/bad-line', `${displayPath(file)}:${near + 1}`, message, remedy))
  }
}

/** With `exact`, the package may hold nothing that is not listed. */
async function compare(reading: Reading, listed: Listed, exact: boolean): Promise<void> {
  const { opened, place, context } = reading
  const source = displayPath(listed.file)
  const files = filesOf(reading)
  const report = (code: string, at: string, message: string): void =>
    context.report(error(code, at, message, REMEDY))
  const expected: Expected[] = [
    ...Array.from(listed.sums, ([path, hash]) => ({
      place: join(place, path),
      hash,
      contents: files.get(path),
    })),
    ...(opened.container === 'file' ? listedBeside(opened.path, listed.file) : []),
  ]
  for (const { place: at, hash, contents } of expected) {
    const found =
      contents && (await hashContents({ type: 'stream', open: () => untilAborted(contents, context.signal) }))
    if (!found) {
      const describe = listed.nested ? warning : error
      context.report(
        describe('verify/missing-file', at, `It is listed in ${source}, but is not there.`, REMEDY),
      )
    } else if (found !== hash)
      report('verify/checksum', at, `Its SHA-256 is ${found}, but ${source} says ${hash}.`)
  }
  const extra = exact ? [...files.keys()].filter((path) => !listed.sums.has(path)) : []
  for (const path of extra)
    report('verify/extra-file', join(place, path), `It is in the package, but not in ${source}.`)
}

/** Compares a package with the SHA256SUMS that lists it, or those inside it, and returns the first one's path. */
export async function checkSums(reading: Reading): Promise<string | undefined> {
  const outer = findListing(reading.opened.path)
  const listings = outer ? [outer] : ownListings(reading)
  if (listings.length === 0) explainUnlisted(reading)
  for (const listed of listings) await compare(reading, listed, listed === outer)
  return listings[0]?.file
}
