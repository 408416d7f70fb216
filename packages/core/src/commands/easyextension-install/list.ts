import { withGame, withProblems } from './game/open.ts'
import { summarise } from './game/summary.ts'
import type { GameOptions, ListResult } from './options.ts'

export function listEasyExtensions(options: GameOptions): Promise<ListResult> {
  return withProblems(options.game, (problems) =>
    withGame(options, 'read', problems, async (_game, installed) => ({
      extensions: installed.map(summarise),
      diagnostics: problems.all,
    })),
  )
}
