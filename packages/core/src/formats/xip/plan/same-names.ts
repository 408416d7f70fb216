import { error } from '../../../base/diagnostics/diagnostic.ts'
import { nameOf } from '../../../base/paths.ts'
import { escapeRegExp } from '../../../base/text/escape.ts'
import { anchorPart } from '../anchors.ts'
import type { MappedFile } from './mapped-file.ts'
import { type Context, scannedText } from './scope.ts'

/*
 * Each page of a multi-page app has an `index-HASH.js`, and without their hashes these have one name.
 * Their contents and hashes change with every build. What stays is which page loads them.
 */

const PAGE = /\.x?html?$/i
const MAY_LOAD_FILES = /\.(x?html?|php|[cm]?js|css|json|webmanifest|svg)$/i

/** Its files keep the plain anchor, as they had it while it was the only page. */
const HOME = 'index.html'

/** What `stripHash` took out of the file's name. webpack's runtime lists chunks by nothing more. */
function hashOf({ entry, stablePath }: MappedFile): string {
  const [name, stable] = [nameOf(entry.path), nameOf(stablePath)]
  let start = 0
  while (start < stable.length && name[start] === stable[start]) start++
  return name.slice(start, start + name.length - stable.length).replace(/^[.-]|\.$/g, '')
}

/** Returns a function that gives the hashed files that a file mentions, in the order in which it does. */
function mentionFinder(files: MappedFile[]): (file: MappedFile) => Promise<MappedFile[]> {
  const byHash = new Map<string, MappedFile[]>()
  for (const file of files) {
    const hash = hashOf(file)
    // A source map or a compressed copy has the hash of its file, and so goes with it.
    if (hash !== '' && !byHash.get(hash)?.push(file)) byHash.set(hash, [file])
  }
  const longestFirst = [...byHash.keys()].sort((a, b) => b.length - a.length)
  const pattern = new RegExp(longestFirst.map(escapeRegExp).join('|'), 'g')
  return async ({ entry }) => {
    const text = MAY_LOAD_FILES.test(entry.path) ? await scannedText(entry) : ''
    return [...new Set(text.match(pattern))].flatMap((hash) => byHash.get(hash) ?? [])
  }
}

/** For each hashed file that is in use, the page (or other file) through which it is first reached. */
async function findOwners(
  files: MappedFile[],
  ambiguous: Set<MappedFile>,
): Promise<Map<MappedFile, MappedFile>> {
  const mentionedBy = mentionFinder(files)
  const owners = new Map<MappedFile, MappedFile>()
  const roots = files.filter((file) => !ambiguous.has(file) || hashOf(file) === '')
  const pages = roots.filter(({ entry }) => PAGE.test(entry.path))
  pages.sort((a, b) => Number(b.entry.path === HOME) - Number(a.entry.path === HOME))

  // Without pages, as with a server-side template, a manifest or an entry with a name of its own leads to them.
  for (const starts of [pages, roots]) {
    const queue = starts.filter((file) => !owners.has(file))
    for (const file of queue) owners.set(file, file)
    for (const file of queue) {
      for (const found of await mentionedBy(file)) {
        if (owners.has(found)) continue
        owners.set(found, owners.get(file) as MappedFile)
        queue.push(found)
      }
    }
    if ([...ambiguous].every((file) => owners.has(file))) break
  }
  return owners
}

/** Gives distinct anchors to files that would share one without their hashes. */
export async function separateSameNames(files: MappedFile[], { place, report }: Context): Promise<void> {
  const byName = new Map<string, MappedFile[]>()
  for (const file of files) {
    const key = `${file.anchor}\0${file.stablePath}`
    if (!byName.get(key)?.push(file)) byName.set(key, [file])
  }
  const groups = [...byName.values()].filter((group) => group.length > 1)
  if (groups.length === 0) return
  const owners = await findOwners(files, new Set(groups.flat()))
  const reached = new Map([...owners.keys()].map((file, index) => [file, index]))

  for (const group of groups) {
    const unused = group.find((file) => !owners.has(file))
    if (unused) {
      const other = group.find((file) => file !== unused) as MappedFile
      const message = `"${other.entry.path}" and "${unused.entry.path}" are both "${unused.stablePath}" without their hashes, and no page loads the second.`
      const remedy =
        'If it is left from an earlier build, empty the output folder. Otherwise have the bundler name them apart, or set `stripHash: false` for them in a later rule.'
      report(error('xip/hash-collision', place, message, remedy))
      continue
    }
    const unhashed = group.find((file) => hashOf(file) === '')
    const counts = new Map<MappedFile, number>()
    for (const file of group.sort((a, b) => (reached.get(a) ?? 0) - (reached.get(b) ?? 0))) {
      const owner = owners.get(file) as MappedFile
      const number = (counts.get(owner) ?? 0) + 1
      counts.set(owner, number)
      if (unhashed ? file === unhashed : owner.entry.path === HOME && number === 1) continue
      file.anchor += `--${anchorPart(owner.stablePath)}${number > 1 ? `--${number}` : ''}`
      file.sharesName = true
    }
  }
}
