import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { error, type Report } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import type { Entry } from '../../base/entry.ts'
import { displayPath, isRealFolder, nameOf, pathError } from '../../base/paths.ts'
import { hashContents } from '../../io/checksums/hash.ts'
import { readSums, SUMS_FILE } from '../../io/checksums/sums-file.ts'
import { walk } from '../../io/files/walk.ts'
import { readRecord } from './records.ts'
import { inOutDir, type Staged } from './stage.ts'

async function isSame(entry: Entry, other: Entry | undefined): Promise<boolean> {
  if (entry.kind === 'link' && other?.kind === 'link') return entry.target === other.target
  if (entry.kind !== 'file' || other?.kind !== 'file') return false
  return (await hashContents(entry.contents)) === (await hashContents(other.contents))
}

/** The first file that replacing a folder would lose: neither on record as Waybill's, nor about to be again. */
async function findUnknownFile(staged: Staged, outDir: string, report: Report): Promise<Entry | undefined> {
  const { path, file } = staged.artifact
  const sums = readSums(join(outDir, SUMS_FILE))
  const recorded = new Set(readRecord('folders-1', path))
  const coming = new Map(staged.outputs.map((output) => [output.path, output]))
  for (const entry of walk(path, { report, visit: (inside) => nameOf(inside) !== '.DS_Store' })) {
    if (entry.kind === 'folder' || recorded.has(entry.path) || sums.has(`${file}/${entry.path}`)) continue
    if (!(await isSame(entry, coming.get(`${nameOf(file)}/${entry.path}`)))) return entry
  }
  return undefined
}

/** Reports whatever is in a package's place that is not an earlier package. */
async function checkPlace(staged: Staged, outDir: string, report: Report): Promise<void> {
  const { path, container } = staged.artifact
  if (!lstatSync(path, { throwIfNoEntry: false })) return
  if (isRealFolder(path) !== (container === 'folder')) {
    const message = container === 'folder' ? 'A file or link is in the way.' : 'A folder is in the way.'
    report(
      error('output/in-the-way', displayPath(path), message, 'Move it, or give the package another name.'),
    )
  } else if (container === 'folder') {
    const unknownFile = await findUnknownFile(staged, outDir, report)
    if (!unknownFile) return
    const message = `The package would replace this folder, but Waybill has no record of writing "${unknownFile.path}" in it.`
    report(error('output/in-the-way', displayPath(path), message, 'Remove the folder, or choose another.'))
  }
}

/**
 * Looks at what finished packages are about to replace. Reports what is not theirs to, and returns the
 * paths in `outDir` that only the earlier packages needed.
 */
export async function checkDestination(
  staged: Staged[],
  outDir: string,
  problems: Problems,
): Promise<Set<string>> {
  const obsolete = new Set<string>()
  for (const one of staged) {
    const paths = await problems.attempt(one.artifact.path, async () => {
      await checkPlace(one, outDir, problems.report)
      return typeof one.obsolete === 'function' ? one.obsolete() : one.obsolete
    })
    for (const path of paths ?? []) if (!pathError(path)) obsolete.add(inOutDir(one, path))
  }
  if (obsolete.size === 0) return obsolete
  // Packages in one folder can share what lies beside them, so what one drops another may bring.
  for (const one of staged) for (const { path } of one.outputs) obsolete.delete(inOutDir(one, path))
  return obsolete
}
