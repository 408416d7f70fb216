import { resolve } from 'node:path'
import { fail, notice } from '../../../base/diagnostics/diagnostic.ts'
import { collectProblems, type Problems } from '../../../base/diagnostics/problems.ts'
import { displayPath } from '../../../base/paths.ts'
import { RECORD_FOLDER } from '../../../formats/easyextension/names.ts'
import type { GameOptions } from '../options.ts'
import { whileGameLocked } from './lock.ts'
import { type Installed, ORIGINALS, readRecord } from './record.ts'
import { failDamaged } from './stored.ts'
import { JOURNAL, rollBack } from './transaction.ts'
import { type Game, gameFolder, openGame } from './tree.ts'

/** Runs a step with a new list of problems, and throws them all if any is an error. */
export async function withProblems<T>(place: string, step: (problems: Problems) => Promise<T>): Promise<T> {
  const problems = collectProblems()
  const result = await problems.attempt(place, () => step(problems))
  problems.throwIfErrors()
  return result as T
}

/** Whether a run is at work in the record's folder, or was killed there. */
function hasUnfinishedRun(game: Game): boolean {
  const names = game.list(RECORD_FOLDER)
  if (names.length === 0) return game.get(RECORD_FOLDER) !== undefined
  return names.some((name) => name === 'pending' || name.startsWith('lock-'))
}

/**
 * Gives `use` the game and its record. To `change` it, the game is locked and any interrupted run is
 * undone first. To `read` it, that is done only if there is such a run. To `preview`, nothing is written.
 */
export async function withGame<T>(
  options: GameOptions,
  purpose: 'change' | 'read' | 'preview',
  { report }: Problems,
  use: (game: Game, installed: Installed[]) => Promise<T>,
): Promise<T> {
  const dir = gameFolder(resolve(options.game))
  const first = openGame(dir)
  for (const path of [RECORD_FOLDER, ORIGINALS]) {
    const kind = first.get(path)?.kind ?? 'folder'
    if (kind !== 'folder') failDamaged(first, path, `this is a ${kind}.`)
  }

  if (purpose === 'preview' && first.get(JOURNAL)) {
    const message = 'An earlier run was interrupted, and a dry run cannot undo what it did.'
    fail(
      'easyextension/interrupted',
      displayPath(dir),
      message,
      'Run `waybill easyextension list`, which can.',
    )
  }
  if (purpose === 'preview' || (purpose === 'read' && !hasUnfinishedRun(first))) {
    return use(first, await readRecord(first))
  }

  return whileGameLocked(dir, options.signal, async () => {
    // A record from a newer Waybill is refused here, before anything of that version's is tidied away.
    await readRecord(openGame(dir))
    if (await rollBack(dir, report)) {
      const message = 'An earlier run was interrupted. What it had done has been undone.'
      report(
        notice(
          'easyextension/rolled-back',
          displayPath(dir),
          message,
          'If that is still wanted, run it again.',
        ),
      )
    }
    const game = openGame(dir)
    return use(game, await readRecord(game))
  })
}
