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
  const exact = installed.find(({ name }) => name === given || name === wanted)
  if (exact) return exact
  const versions = installed.filter(({ name, extversion }) => withoutVersion(name, extversion) === wanted)
  if (versions.length > 1) {
    const message = `The game has several of that name: ${versions.map(({ name }) => name).join(', ')}.`
    fail('easyextension/ambiguous-name', given, message, 'Give the whole name of one.')
  }
  const remedy = suggest(wanted, names, "It has none at all. Check the game's folder.")
  return (
    versions[0] ??
    fail('easyextension/not-installed', given, 'The game has no extension of that name.', remedy)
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
