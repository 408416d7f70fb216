import { createHash } from 'node:crypto'
import { basename, resolve } from 'node:path'
import { withPackage } from '../../archive/containers/open.ts'
import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { byPath, normalizeMode } from '../../base/entry.ts'
import { DEFAULT_LIMITS } from '../../base/limits.ts'
import { displayPath } from '../../base/paths.ts'
import { checkExtension } from '../../formats/easyextension/check.ts'
import type { Extension } from '../../formats/easyextension/model.ts'
import { extensionName } from '../../formats/easyextension/names.ts'
import { writeManifest } from '../../formats/easyextension/plan/write.ts'
import { readExtension } from '../../formats/easyextension/read.ts'
import { hashContents } from '../../io/checksums/hash.ts'
import { streamContents } from '../../io/files/contents.ts'
import { applyExtension } from './game/apply.ts'
import { withGame, withProblems } from './game/open.ts'
import { type Change, type Installed, recordChanges } from './game/record.ts'
import { restack } from './game/restack.ts'
import { listChanges, summarise } from './game/summary.ts'
import { commit } from './game/transaction.ts'
import type { InstallOptions, InstallResult } from './options.ts'
import { findPrevious, outcomeOf } from './versions.ts'

/** Reads every file of the package, so a damaged one is found before the game is touched. */
async function digestOf(extension: Extension, signal?: AbortSignal): Promise<string> {
  const hash = createHash('sha256').update(writeManifest(extension))
  for (const entry of extension.entries.toSorted(byPath)) {
    signal?.throwIfAborted()
    if (entry.kind === 'link') hash.update(JSON.stringify([entry.path, entry.target]))
    if (entry.kind !== 'file') continue
    hash.update(JSON.stringify([entry.path, normalizeMode(entry.mode), await hashContents(entry.contents)]))
  }
  return hash.digest('hex')
}

/** Mods are told apart by their file names, which two people may well have chosen alike. */
function warnOfOtherMod(arriving: Installed, previous: Installed, place: string, report: Report): void {
  if (arriving.title === previous.title || arriving.author === previous.author) return
  const message = `It takes the place of "${previous.title}" by ${previous.author}, which was installed as ${previous.name}.`
  const remedy =
    'If that is another mod, its maker has to pack it under another name for both to be installed.'
  report(warning('easyextension/other-mod', place, message, remedy))
}

function warnOfOverwrites(changes: Change[], beneath: Installed[], place: string, report: Report): void {
  const owners = new Map(beneath.flatMap(({ name, changes }) => changes.map(({ path }) => [path, name])))
  for (const { path, before, after, searches } of changes) {
    const owner = owners.get(path)
    if (!owner || searches || !before || JSON.stringify(before) === JSON.stringify(after)) continue
    const message = `"${path}" is overwritten as a whole, which hides what ${owner} did to it.`
    report(
      warning('easyextension/overwrites', place, message, 'Uninstalling this extension brings that back.'),
    )
  }
}

async function install(
  file: string,
  extension: Extension,
  options: InstallOptions,
  problems: Problems,
): Promise<InstallResult> {
  const { title, version: extversion, author, description, requirements } = extension
  const { dryRun, force = false, signal } = options
  const name = extensionName(basename(file))
  const arriving: Installed = {
    name,
    title,
    extversion,
    author,
    description,
    digest: await digestOf(extension, signal),
    require: requirements.map(({ file, need }) => ({ file, need })),
    changes: [],
  }

  return withGame(options, dryRun ? 'preview' : 'change', problems, async (game, installed) => {
    const previous = findPrevious(arriving, installed, displayPath(file), problems.report)
    const outcome = outcomeOf(arriving, previous, force, problems.report)
    const result = {
      outcome,
      previousName: previous?.name,
      previousVersion: previous?.extversion,
      diagnostics: problems.all,
    }
    if (previous && outcome === 'unchanged') return { extension: summarise(previous), changes: [], ...result }

    async function incoming(beneath: Installed[]): Promise<Installed> {
      arriving.changes = await recordChanges(game, await applyExtension(game, extension, beneath, problems))
      return arriving
    }
    await restack({ game, installed, outgoing: previous, incoming, force, problems })
    if (previous) warnOfOtherMod(arriving, previous, displayPath(file), problems.report)
    const beneath = installed.slice(0, previous && installed.indexOf(previous))
    warnOfOverwrites(arriving.changes, beneath, displayPath(file), problems.report)

    const changes = await listChanges(game, arriving.changes, dryRun)
    if (!dryRun) await commit(game, name, problems.report, options)
    return { extension: summarise(arriving), changes, ...result }
  })
}

export function installEasyExtension(given: string, options: InstallOptions): Promise<InstallResult> {
  const file = resolve(given)
  return withProblems(displayPath(file), (problems) => {
    const { report } = problems
    const reading = { limits: { ...DEFAULT_LIMITS, ...options.limits }, report, signal: options.signal }
    return withPackage(file, reading, async (opened) => {
      const extension = await readExtension(opened, { ...reading, stream: streamContents })
      checkExtension(extension, { file: basename(file), report })
      problems.throwIfErrors()
      return install(file, extension, options, problems)
    })
  })
}
