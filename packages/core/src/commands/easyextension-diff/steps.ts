import { join } from 'node:path'
import { notice, type Report } from '../../base/diagnostics/diagnostic.ts'
import { type FileEntry, normalizeMode } from '../../base/entry.ts'
import { displayPath, parentOf } from '../../base/paths.ts'
import type { Extension, Search } from '../../formats/easyextension/model.ts'
import { tryToFollow } from '../easyextension-install/game/resolve.ts'
import type { Game } from '../easyextension-install/game/tree.ts'
import { readText } from '../easyextension-install/text/lines.ts'
import type { Differences } from './differences.ts'
import { findSearches } from './searches.ts'

/** The package's folder for what it copies. Below it, every file has the path that it has in the game. */
const FILES = 'files'

/** The searches for a changed file. If it has to be copied: the reason, or nothing for what is not text. */
async function searchesFor(
  file: FileEntry,
  base: Game,
  changing: Set<string>,
): Promise<Search[] | string | undefined> {
  const source = tryToFollow(base, file.path)
  const node = source && base.get(source.path)
  const old = node?.kind === 'file' && (await readText(node.contents))
  if (!source || node?.kind !== 'file' || !old) return undefined
  if ([...source.via, source.path].some((path) => path !== file.path && changing.has(path))) {
    return 'it was a link to a file that changes too'
  }
  if (normalizeMode(node.mode) !== file.mode) return 'its mode changed'
  const now = await readText(file.contents, old.codec)
  const searches = now ? findSearches(old, now) : 'its encoding changed'
  return searches.length > 0 ? searches : undefined
}

/** The requirements, steps and files that make the wanted changes to the base. */
export async function deriveSteps(
  { wanted }: Differences,
  base: Game,
  moddedDir: string,
  report: Report,
): Promise<Pick<Extension, 'requirements' | 'steps' | 'entries'>> {
  const changing = new Set(wanted.map(({ path }) => path))
  const derived: Awaited<ReturnType<typeof deriveSteps>> = { requirements: [], steps: [], entries: [] }
  const edits: Extension['steps'] = []

  for (const entry of wanted) {
    const { path } = entry
    const place = displayPath(join(moddedDir, path))
    const searches =
      entry.kind === 'file' && base.get(path) ? await searchesFor(entry, base, changing) : undefined
    if (Array.isArray(searches)) {
      derived.requirements.push({ file: path, need: true, place })
      edits.push({
        step: 'edit',
        file: path,
        searches: searches.map((search) => ({ ...search, place })),
        place,
      })
      continue
    }
    if (searches) {
      const remedy =
        "It will hide other mods' changes to this file. If that matters, make the change differently."
      report(
        notice('easyextension/whole-file', place, `The file is copied whole, because ${searches}.`, remedy),
      )
    }
    derived.entries.push({ ...entry, path: `${FILES}/${path}` })
    // A new folder is copied with all that it holds.
    if (changing.has(parentOf(path))) continue
    derived.steps.push({ step: 'copy', from: `${FILES}/${path}`, to: parentOf(path), place })
  }
  return { ...derived, steps: [...derived.steps, ...edits] }
}
