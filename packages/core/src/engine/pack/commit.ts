import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { displayPath, isRealFolder, nameOf } from '../../base/paths.ts'
import { formatSums, readSums, SUMS_FILE, type Sums } from '../../io/checksums/sums-file.ts'
import type { Destination } from './destination.ts'
import { rememberFolder } from './folder-record.ts'
import { inOutDir, type Staged } from './stage.ts'

/** Moves a file or folder into place, merging with a folder that is there. */
function merge(from: string, to: string): void {
  if (!isRealFolder(from) || !existsSync(to)) renameSync(from, to)
  else for (const name of readdirSync(from)) merge(join(from, name), join(to, name))
}

/** What lies beside the package goes first, so that the package never refers to what is not there yet. */
function moveIntoPlace({ artifact, dir }: Staged): void {
  const { path, container, entries } = artifact
  const name = nameOf(artifact.file)
  for (const beside of readdirSync(dir))
    if (beside !== name) merge(join(dir, beside), join(dirname(path), beside))
  if (container === 'folder' && existsSync(path)) renameSync(path, `${dir}-replaced`)
  renameSync(join(dir, name), path)
  if (container === 'folder') rememberFolder(path, entries)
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

/**
 * Puts finished packages in their places. Whatever can fail, such as writing to a full disk, comes first:
 * after that there are only renames.
 */
export function commit(
  staged: Staged[],
  obsolete: Set<string>,
  { outDir, checksums }: Destination,
  scratch: string,
  report: Report,
): void {
  const earlier = readSums(join(outDir, SUMS_FILE))
  const draft = join(scratch, SUMS_FILE)
  if (checksums) writeFileSync(draft, formatSums(nextSums(staged, earlier, obsolete, outDir)))
  for (const { artifact } of staged) mkdirSync(dirname(artifact.path), { recursive: true })

  staged.forEach(moveIntoPlace)
  for (const path of obsolete) rmSync(join(outDir, path), { force: true })
  if (checksums) renameSync(draft, join(outDir, SUMS_FILE))

  for (const { artifact } of checksums ? [] : staged.filter((one) => earlier.has(one.artifact.file))) {
    const message = `It lists the earlier "${artifact.file}", and was not brought up to date.`
    const remedy = 'Remove that line, or pack with checksums on.'
    report(warning('output/stale-checksum', displayPath(join(outDir, SUMS_FILE)), message, remedy))
  }
}
