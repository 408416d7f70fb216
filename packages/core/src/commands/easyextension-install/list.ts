import { summarise } from './game/summary.ts'
import { gathering, visitGame } from './game/visit.ts'
import type { GameOptions, ListResult } from './results.ts'

export function listEasyExtensions(options: GameOptions): Promise<ListResult> {
  return gathering(options.game, (problems) =>
    visitGame(options, 'read', problems, async (_game, installed) => ({
      extensions: installed.map(summarise),
      diagnostics: problems.all,
    })),
  )
}
