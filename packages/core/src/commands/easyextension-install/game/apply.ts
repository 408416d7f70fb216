import { error, notice, type Report } from '../../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../../base/diagnostics/problems.ts'
import { byPath, type Entry, normalizeMode } from '../../../base/entry.ts'
import { ancestorsOf } from '../../../base/paths.ts'
import type { Copy, Extension, Placed, Requirement } from '../../../formats/easyextension/model.ts'
import { destinationOf, findSources, pathsByCase } from '../../../formats/easyextension/sources.ts'
import { foldPath } from '../../../io/files/arrange.ts'
import { createEditor, hint } from './editor.ts'
import { gameSpelling } from './letter-case.ts'
import type { Effect, Installed } from './record.ts'
import { follow } from './resolve.ts'
import { FOLDER, type Game, type Node } from './tree.ts'

function checkRequirement(game: Game, { file, need, place }: Placed<Requirement>, report: Report): void {
  const found = game.get(follow(game, file, place).path) !== undefined
  if (found === need) return
  if (need) {
    const remedy = `Check the game's folder, or first install what supplies the file.${hint(game, file)}`
    report(
      error('easyextension/required', place, `The extension needs "${file}", which the game lacks.`, remedy),
    )
  } else {
    const message = `The extension cannot be installed while the game has "${file}".`
    report(error('easyextension/incompatible', place, message, 'Uninstall what put it there.'))
  }
}

function nodeOf(entry: Entry): Node {
  if (entry.kind === 'file')
    return { kind: 'file', contents: entry.contents, mode: normalizeMode(entry.mode) }
  return entry.kind === 'link' ? { kind: 'link', target: entry.target } : FOLDER
}

/** Names a path only as far as its last respelled part, so that a folder gets one notice for all its files. */
function reportSpelling(written: string, path: string, place: string, report: Report): void {
  const [before, after] = [written.split('/'), path.split('/')]
  const length = before.findLastIndex((part, index) => part !== after[index]) + 1
  if (length === 0) return
  const [from, to] = [before, after].map((parts) => parts.slice(0, length).join('/'))
  const remedy = 'Write it that way in the mod, also where its own files refer to it.'
  report(notice('easyextension/letter-case', place, `"${from}" is taken for the game's "${to}".`, remedy))
}

/** Carries out a checked extension in memory, on top of `beneath`. It goes on after an error, to find them all. */
export async function applyExtension(
  game: Game,
  extension: Extension,
  beneath: Installed[],
  problems: Problems,
): Promise<Effect[]> {
  const { attempt, report } = problems
  const editor = createEditor(game, report, beneath)
  const sources = findSources(extension)
  const packed = pathsByCase(extension.entries)

  function inGame(written: string, place: string, isExact?: (index: number) => boolean): string {
    const path = gameSpelling(game, written, place, isExact)
    reportSpelling(written, path, place, report)
    return path
  }

  function copy(step: Placed<Copy>): void {
    for (const entry of (sources.of.get(step.from) ?? []).toSorted(byPath)) {
      const written = destinationOf(step, entry.path)
      const [depth, origins] = [written.split('/').length, [entry.path, ...ancestorsOf(entry.path)]]
      // A package that holds both `a.xml` and `A.xml` was not made on Windows, and means two files.
      const isExact = (index: number): boolean => {
        const origin = origins[depth - 1 - index] ?? ''
        return origin.length >= step.from.length && (packed.get(foldPath(origin))?.length ?? 0) > 1
      }
      editor.put(inGame(written, step.place, isExact), nodeOf(entry), step.place)
    }
  }

  for (const { file, need, place } of extension.requirements) {
    await attempt(place, () => checkRequirement(game, { file: inGame(file, place), need, place }, report))
  }
  for (const step of extension.steps) {
    await attempt(step.place, () =>
      step.step === 'copy'
        ? copy(step)
        : editor.edit(inGame(step.file, step.place), step.searches, step.place),
    )
  }
  // A link that is harmless in the package can lead elsewhere from where it lands.
  for (const { path, after } of editor.effects.values()) {
    if (after.kind === 'link') await attempt(extension.place, () => follow(game, path, extension.place))
  }
  return [...editor.effects.values()]
}
