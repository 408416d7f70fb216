import { join } from 'node:path'
import { notice, type Report } from '../../base/diagnostics/diagnostic.ts'
import { type Contents, type FileEntry, normalizeMode, sizeOf } from '../../base/entry.ts'
import { displayPath, parentOf } from '../../base/paths.ts'
import { formatSize } from '../../base/text/amounts.ts'
import { decodeText } from '../../base/text/decode.ts'
import type { Extension, Search } from '../../formats/easyextension/model.ts'
import { readHead } from '../../io/files/contents.ts'
import { markAddedLines } from '../easyextension-install/game/added-lines.ts'
import type { Installed } from '../easyextension-install/game/record.ts'
import { tryToFollow } from '../easyextension-install/game/resolve.ts'
import type { Game } from '../easyextension-install/game/tree.ts'
import { MAX_TEXT, readText } from '../easyextension-install/text/lines.ts'
import type { Differences } from './differences.ts'
import { findSearches } from './searches.ts'

/** The package's folder for what it copies. Below it, every file has the path that it has in the game. */
const FILES = 'files'

/** Why a text file is copied whole. */
interface WholeFile {
  /** The end of a sentence. */
  because: string
  multiLineHelps?: boolean
}

/** The unchanged game, with the mods that are installed in it. */
export interface Base {
  game: Game
  installed: Installed[]
}

/** The searches for a changed file. If it has to be copied: the reason, or nothing for what is not text. */
async function searchesFor(
  file: FileEntry,
  { game, installed }: Base,
  changing: Set<string>,
  multiLine: boolean,
): Promise<Search[] | WholeFile | undefined> {
  const source = tryToFollow(game, file.path)
  const node = source && game.get(source.path)
  if (!source || node?.kind !== 'file') return undefined
  const text = await readText(node.contents)
  if (!text) {
    if (!(await startsAsText(file.contents))) return undefined
    return { because: `the game's own is not text, or is larger than ${formatSize(MAX_TEXT)}` }
  }
  if ([...source.via, source.path].some((path) => path !== file.path && changing.has(path))) {
    return { because: 'it was a link to a file that changes too' }
  }
  if (normalizeMode(node.mode) !== file.mode) return { because: 'its mode changed' }
  if (sizeOf(file) > MAX_TEXT) return { because: `it is larger than ${formatSize(MAX_TEXT)}` }
  const now = await readText(file.contents, text.codec)
  if (!now) return { because: 'its encoding changed' }

  const old = await markAddedLines(game, source.path, text, installed)
  const searches = findSearches(old, now, multiLine)
  if (Array.isArray(searches)) return searches.length > 0 ? searches : undefined
  return { because: searches, multiLineHelps: !multiLine && Array.isArray(findSearches(old, now, true)) }
}

async function startsAsText(contents: Contents): Promise<boolean> {
  return !decodeText(await readHead(contents)).text.includes('\0')
}

function reportCopy({ because, multiLineHelps }: WholeFile, place: string, report: Report): void {
  const way = multiLineHelps
    ? 'With --multi-line (`multiLine`), it is edited in place.'
    : 'If that matters, make the change differently.'
  const remedy = `It will hide other mods' changes to this file. ${way}`
  report(notice('easyextension/whole-file', place, `The file is copied whole, because ${because}.`, remedy))
}

/** The requirements, steps and files that make the wanted changes to the base. */
export async function deriveSteps(
  { wanted }: Differences,
  base: Base,
  moddedDir: string,
  multiLine: boolean,
  report: Report,
): Promise<Pick<Extension, 'requirements' | 'steps' | 'entries'>> {
  const changing = new Set(wanted.map(({ path }) => path))
  const derived: Awaited<ReturnType<typeof deriveSteps>> = { requirements: [], steps: [], entries: [] }
  const edits: Extension['steps'] = []

  for (const entry of wanted) {
    const { path } = entry
    const place = displayPath(join(moddedDir, path))
    const searches =
      entry.kind === 'file' && base.game.get(path)
        ? await searchesFor(entry, base, changing, multiLine)
        : undefined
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
    if (searches) reportCopy(searches, place, report)
    derived.entries.push({ ...entry, path: `${FILES}/${path}` })
    // A new folder is copied with all that it holds.
    if (changing.has(parentOf(path))) continue
    derived.steps.push({ step: 'copy', from: `${FILES}/${path}`, to: parentOf(path), place })
  }
  return { ...derived, steps: [...derived.steps, ...edits] }
}
