import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { formatSums, readSums, SUMS_FILE, type Sums } from '../checksums/sums-file.ts'
import { error, type Report, warning } from '../diagnostics/diagnostic.ts'
import type { Problems } from '../diagnostics/problems.ts'
import { displayPath, nameOf, parentOf, pathFault } from '../files/paths.ts'
import { walk } from '../files/walk.ts'
import type { Destination } from './destination.ts'
import { recallFolder, rememberFolder } from './folder-record.ts'
import type { Staged } from './stage.ts'

function isFolder(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

function inOutDir({ artifact }: Staged, path: string): string {
  return posix.join(parentOf(artifact.file), path)
}

/** Reports whatever is in a package's place that is not an earlier package. */
export function checkPlace({ artifact }: Staged, { outDir }: Destination, report: Report): void {
  const { path, file, container, entries } = artifact
  if (!lstatSync(path, { throwIfNoEntry: false })) return
  if (isFolder(path) !== (container === 'folder')) {
    const message = container === 'folder' ? 'A file or link is in the way.' : 'A folder is in the way.'
    report(
      error('output/in-the-way', displayPath(path), message, 'Move it, or give the package another name.'),
    )
  } else if (container === 'folder') {
    const sums = readSums(join(outDir, SUMS_FILE))
    const ours = new Set([...recallFolder(path), ...entries])
    const stranger = walk(path, { report, visit: (inside) => nameOf(inside) !== '.DS_Store' }).find(
      (entry) => entry.kind !== 'folder' && !ours.has(entry.path) && !sums.has(`${file}/${entry.path}`),
    )
    if (!stranger) return
    const message = `The package would replace this folder, but Waybill did not write "${stranger.path}" in it.`
    report(error('output/in-the-way', displayPath(path), message, 'Remove the folder, or choose another.'))
  }
}

/** Moves a file or folder into place, merging with a folder that is there. */
function merge(from: string, to: string): void {
  if (!isFolder(from) || !existsSync(to)) renameSync(from, to)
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

/** Packages in one folder can share what lies beside them, so what one drops another may have just written. */
function removeObsolete(staged: Staged[], outDir: string): void {
  const stale = new Set(
    staged.flatMap((one) =>
      one.obsolete.filter((path) => !pathFault(path)).map((path) => inOutDir(one, path)),
    ),
  )
  if (stale.size === 0) return
  for (const one of staged) for (const { path } of one.outputs) stale.delete(inOutDir(one, path))
  for (const path of stale) rmSync(join(outDir, path), { force: true })
}

/** The new packages' sums, and those of earlier ones that are still there. */
function nextSums(staged: Staged[], earlier: Sums, outDir: string): Sums {
  const obsolete = new Set(staged.flatMap((one) => one.obsolete.map((path) => inOutDir(one, path))))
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
  destination: Destination,
  scratch: string,
  problems: Problems,
): void {
  const { outDir, checksums } = destination
  const earlier = readSums(join(outDir, SUMS_FILE))
  const draft = join(scratch, SUMS_FILE)
  if (checksums) writeFileSync(draft, formatSums(nextSums(staged, earlier, outDir)))
  for (const { artifact } of staged) mkdirSync(dirname(artifact.path), { recursive: true })

  staged.forEach(moveIntoPlace)
  removeObsolete(staged, outDir)
  if (checksums) renameSync(draft, join(outDir, SUMS_FILE))

  for (const { artifact } of checksums ? [] : staged.filter((one) => earlier.has(one.artifact.file))) {
    const message = `It lists the earlier "${artifact.file}", and was not brought up to date.`
    const remedy = 'Remove that line, or pack with checksums on.'
    problems.report(warning('output/stale-checksum', displayPath(join(outDir, SUMS_FILE)), message, remedy))
  }
}
