import { basename } from 'node:path'
import { splitName } from '../../archive/containers/names.ts'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../base/diagnostics/near-miss.ts'
import { withoutVersion } from '../../formats/easyextension/names.ts'
import { withGame, withProblems } from './game/open.ts'
import type { Installed } from './game/record.ts'
import { restack } from './game/restack.ts'
import { listChanges, summarise } from './game/summary.ts'
import { commit } from './game/transaction.ts'
import type { UninstallOptions, UninstallResult } from './options.ts'

/** By its name, with or without the version, or by the path of the package that it came from. */
function findInstalled(installed: Installed[], given: string): Installed {
  const wanted = splitName(basename(given))?.stem ?? given
  const names = installed.map(({ name }) => name)
  return (
    installed.find(({ name }) => name === given || name === wanted) ??
    installed.find(({ name, extversion }) => withoutVersion(name, extversion) === wanted) ??
    fail(
      'easyextension/not-installed',
      given,
      'The game has no extension of that name.',
      suggest(wanted, names, "It has none at all. Check the game's folder."),
    )
  )
}

export function uninstallEasyExtension(name: string, options: UninstallOptions): Promise<UninstallResult> {
  const { dryRun, force } = options
  return withProblems(options.game, (problems) =>
    withGame(options, dryRun ? 'preview' : 'change', problems, async (game, installed) => {
      const outgoing = findInstalled(installed, name)
      await restack({ game, installed, outgoing, force, problems })
      const changes = await listChanges(game, [], dryRun)
      if (!dryRun) await commit(game, outgoing.name, problems.report, options)
      return { extension: summarise(outgoing), changes, diagnostics: problems.all }
    }),
  )
}
