import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { readSums, SUMS_FILE } from '../checksums/sums-file.ts'
import { error, type Report } from '../diagnostics/diagnostic.ts'
import type { Problems } from '../diagnostics/problems.ts'
import { displayPath, isRealFolder, nameOf, pathFault } from '../files/paths.ts'
import { walk } from '../files/walk.ts'
import { recallFolder } from './folder-record.ts'
import { inOutDir, type Staged } from './stage.ts'

/** Reports whatever is in a package's place that is not an earlier package. */
function checkPlace({ artifact }: Staged, outDir: string, report: Report): void {
  const { path, file, container, entries } = artifact
  if (!lstatSync(path, { throwIfNoEntry: false })) return
  if (isRealFolder(path) !== (container === 'folder')) {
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

/**
 * Looks at what finished packages are about to replace. Reports what is not theirs to, and returns the
 * paths in `outDir` that only the earlier packages needed.
 */
export async function survey(staged: Staged[], outDir: string, problems: Problems): Promise<Set<string>> {
  const obsolete = new Set<string>()
  for (const one of staged) {
    const paths = await problems.attempt(one.artifact.path, () => {
      checkPlace(one, outDir, problems.report)
      return typeof one.obsolete === 'function' ? one.obsolete() : one.obsolete
    })
    for (const path of paths ?? []) if (!pathFault(path)) obsolete.add(inOutDir(one, path))
  }
  if (obsolete.size === 0) return obsolete
  // Packages in one folder can share what lies beside them, so what one drops another may bring.
  for (const one of staged) for (const { path } of one.outputs) obsolete.delete(inOutDir(one, path))
  return obsolete
}
