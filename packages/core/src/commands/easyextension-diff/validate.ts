import { fail } from '../../base/diagnostics/diagnostic.ts'
import { collectProblems } from '../../base/diagnostics/problems.ts'
import { normalizeMode } from '../../base/entry.ts'
import type { Extension } from '../../formats/easyextension/model.ts'
import { readManifest } from '../../formats/easyextension/read/parse.ts'
import { applyExtension } from '../easyextension-install/game/apply.ts'
import { readRecord } from '../easyextension-install/game/record.ts'
import { isSame } from '../easyextension-install/game/state.ts'
import { listChanges } from '../easyextension-install/game/summary.ts'
import { type Node, openGame } from '../easyextension-install/game/tree.ts'
import type { FileChange } from '../easyextension-install/options.ts'
import type { Differences } from './differences.ts'

/**
 * Reads the manifest back and installs it on the base, in memory, with the installer's own code.
 * That must make every wanted change and no other.
 */
export async function validatePackage(
  manifest: { path: string; text: string },
  entries: Extension['entries'],
  baseDir: string,
  { wanted }: Differences,
): Promise<FileChange[]> {
  function reject(path: string, cause: string): never {
    const remedy = 'If neither game changed during the run, this is a bug in Waybill: please report it.'
    return fail(
      'easyextension/unproven',
      path,
      `The package would not give the modded game. ${cause}`,
      remedy,
    )
  }

  const problems = collectProblems()
  const game = openGame(baseDir)
  const extension = await readManifest(Buffer.from(manifest.text), manifest.path, entries, problems.report)
  const effects = await applyExtension(game, extension, await readRecord(game), problems)
  for (const { place, message } of problems.all) reject(place, message)

  const paths = new Set(wanted.map(({ path }) => path))
  for (const path of game.touched().filter((one) => !paths.has(one))) reject(path, 'It would change this.')
  for (const entry of wanted) {
    const node = game.get(entry.path)
    const got: Node | undefined = node?.kind === 'file' ? { ...node, mode: normalizeMode(node.mode) } : node
    if (!(await isSame(got, entry))) reject(entry.path, 'This would come out differently.')
  }
  return listChanges(game, effects)
}
