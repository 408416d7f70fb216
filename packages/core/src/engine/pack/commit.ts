import { existsSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { fail, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { displayPath, isRealFolder, nameOf } from '../../base/paths.ts'
import { formatSums, readSums, SUMS_FILE, type Sums } from '../../io/checksums/sums-file.ts'
import { applyChanges, type Change } from '../../io/files/transaction.ts'
import type { Destination } from './destination.ts'
import { writeRecord } from './records.ts'
import { inOutDir, type Staged } from './stage.ts'

const SMALL_FILE = 1024 * 1024

/** A long history has thousands of small files that never change. Comparing is quicker than replacing with a backup. */
function isInPlace(from: string, to: string): boolean {
  const there = lstatSync(to, { throwIfNoEntry: false })
  if (!there?.isFile() || there.size > SMALL_FILE) return false
  const { size, mode } = lstatSync(from)
  return (
    size === there.size &&
    mode === there.mode &&
    bestEffort(() => readFileSync(to))?.equals(readFileSync(from)) === true
  )
}

/** Puts a file or folder in its place. A folder goes whole, unless it `isShared` or one is there already. */
function merge(from: string, to: string, isShared: (folder: string) => boolean): Change[] {
  if (!isRealFolder(from)) {
    if (isRealFolder(to)) fail('io/wrong-kind', displayPath(to), 'A folder is in the way.', 'Move it away.')
    return isInPlace(from, to) ? [] : [{ from, to }]
  }
  const names = readdirSync(from)
  if (!existsSync(to) && (names.length === 0 || !isShared(to))) return [{ from, to }]
  return names.flatMap((name) => merge(join(from, name), join(to, name), isShared))
}

/** What lies beside a package goes first, so that the package never refers to what is not there yet. */
function changesFor(one: Staged, all: Staged[]): Change[] {
  const { artifact, dir } = one
  const name = nameOf(artifact.file)
  const isShared = (folder: string): boolean =>
    all.some(
      (other) =>
        other !== one &&
        other.outputs.some(({ path }) => join(dirname(other.artifact.path), path).startsWith(folder + sep)),
    )
  const beside = readdirSync(dir).filter((other) => other !== name)
  return [
    ...beside.flatMap((other) => merge(join(dir, other), join(dirname(artifact.path), other), isShared)),
    { from: join(dir, name), to: artifact.path },
  ]
}

/** The new packages' sums, and those of earlier ones that are still there. */
function nextSums(staged: Staged[], earlier: Sums, obsolete: Set<string>, outDir: string): Sums {
  const stays = (path: string): boolean =>
    !obsolete.has(path) &&
    !staged.some(({ artifact }) => path.startsWith(`${artifact.file}/`)) &&
    existsSync(join(outDir, path))
  const sums = new Map([...earlier].filter(([path]) => stays(path)))
  for (const one of staged) for (const [path, hash] of one.sums) sums.set(inOutDir(one, path), hash)
  return sums
}

/** Puts finished packages in their places, or else leaves the earlier release as it was. */
export function commit(
  staged: Staged[],
  obsolete: Set<string>,
  { outDir, checksums }: Destination,
  scratch: string,
  report: Report,
): void {
  const earlier = readSums(join(outDir, SUMS_FILE))
  const sums = { from: join(scratch, SUMS_FILE), to: join(outDir, SUMS_FILE) }
  if (checksums) writeFileSync(sums.from, formatSums(nextSums(staged, earlier, obsolete, outDir)))
  const removed = [...obsolete]
    .map((path) => join(outDir, path))
    .filter((to) => existsSync(to) && !isRealFolder(to))

  // Packages in one folder can bring the same file.
  const added = new Map(staged.flatMap((one) => changesFor(one, staged)).map((change) => [change.to, change]))

  applyChanges([...added.values(), ...removed.map((to) => ({ to })), ...(checksums ? [sums] : [])])
  for (const { artifact } of staged) {
    if (artifact.container === 'folder') writeRecord('folders-1', artifact.path, artifact.entries)
  }

  for (const { artifact } of checksums ? [] : staged.filter((one) => earlier.has(one.artifact.file))) {
    const message = `It lists the earlier "${artifact.file}", and was not brought up to date.`
    const remedy = 'Remove that line, or pack with checksums on.'
    report(warning('output/stale-checksum', displayPath(join(outDir, SUMS_FILE)), message, remedy))
  }
}
