import { existsSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fail, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { displayPath, isRealFolder, nameOf } from '../../base/paths.ts'
import { formatSums, readSums, SUMS_FILE, type Sums } from '../../io/checksums/sums-file.ts'
import { applyChanges, type Change } from '../../io/files/transaction.ts'
import type { Destination } from './destination.ts'
import { writeRecord } from './records.ts'
import { inOutDir, type Staged } from './stage.ts'

/**
 * What lies beside a package goes first, so that the package never refers to what is not there yet. It goes
 * file by file, since its folders may hold other packages' files too.
 */
function changesFor({ artifact, dir, outputs }: Staged): Change[] {
  const name = nameOf(artifact.file)
  const beside = outputs
    .filter(({ path }) => path !== name && !path.startsWith(`${name}/`))
    .map(({ kind, path }) => ({ kind, from: join(dir, path), to: join(dirname(artifact.path), path) }))
  const blocked = beside.find(({ kind, to }) => kind !== 'folder' && isRealFolder(to))
  if (blocked) fail('io/wrong-kind', displayPath(blocked.to), 'A folder is in the way.', 'Move it away.')
  const needed = beside.filter(({ kind, to }) => kind !== 'folder' || !existsSync(to))
  return [...needed, { from: join(dir, name), to: artifact.path }]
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
  const added = new Map(staged.flatMap(changesFor).map((change) => [change.to, change]))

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
