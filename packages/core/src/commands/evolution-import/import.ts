import { existsSync, readdirSync, renameSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { collectProblems } from '../../base/diagnostics/problems.ts'
import { withDiagnostics } from '../../base/diagnostics/system-error.ts'
import { sizeOf } from '../../base/entry.ts'
import { displayPath } from '../../base/paths.ts'
import type { WorkOptions } from '../../base/progress.ts'
import { validate } from '../../base/validate.ts'
import { withReading } from '../../engine/read/reading.ts'
import { checkHistory } from '../../formats/evolution/check.ts'
import { limitReports } from '../../formats/evolution/limit-reports.ts'
import { countRevisions, type History } from '../../formats/evolution/model.ts'
import { readHistory } from '../../formats/evolution/read.ts'
import { streamContents } from '../../io/files/contents.ts'
import { TEMPORARY_PREFIX } from '../../io/files/default-excludes.ts'
import { withTempDir } from '../../io/files/temp-dir.ts'
import { createRepository, type NewBlob } from '../../io/git/fast-import.ts'
import { type EvolutionImportOptions, type EvolutionImportResult, importSchema } from './options.ts'
import { checkForGit, toCommits } from './to-git.ts'

/** What an import that was killed has left does not count, and is swept away. */
function assertEmpty(dir: string): void {
  const found = existsSync(dir) && readdirSync(dir).find((name) => !name.startsWith(TEMPORARY_PREFIX))
  if (!found) return
  const message = `The folder is not empty: it holds "${found}".`
  fail('evolution/folder-not-empty', displayPath(dir), message, 'Import into a new or empty folder.')
}

function* blobsOf(history: History, { onProgress }: WorkOptions): Generator<NewBlob> {
  const total = countRevisions(history)
  let done = 0
  for (const { stored } of history.documents.flatMap(({ revisions }) => revisions)) {
    if (typeof stored === 'string') throw new Error(`A content file is ${stored}, and the checks let it pass`)
    yield { size: sizeOf(stored), open: () => streamContents(stored.contents) }
    onProgress?.({ label: 'Importing revisions', done: ++done, total, unit: 'items' })
  }
}

/**
 * Fills an empty folder, or leaves it as it was. The work is done inside it and then moved up, since the
 * folder itself may be a mount point or the working directory, and so cannot be replaced.
 */
function fillFolder(dir: string, fill: (scratch: string) => Promise<void>): Promise<void> {
  return withTempDir(dir, async (scratch) => {
    await fill(scratch)
    assertEmpty(dir)
    const workTree = readdirSync(scratch).filter((name) => name !== '.git')
    for (const name of [...workTree, '.git']) renameSync(join(scratch, name), join(dir, name))
  })
}

export async function importEvolution(
  file: string,
  options: EvolutionImportOptions,
): Promise<EvolutionImportResult> {
  const given = collectProblems()
  await validate(importSchema, options, 'options', given.report)
  given.throwIfErrors()
  const { into, branch = 'main', signal } = options
  const path = resolve(into)
  await withDiagnostics(into, () => assertEmpty(path))

  return withReading(file, options, async ({ opened, context, problems }) => {
    const history = await readHistory(opened, context)
    checkHistory(history, problems)
    checkForGit(history, problems.report)
    problems.throwIfErrors()

    const { report, finish } = limitReports(problems.report)
    const commits = toCommits(history, options, report)
    finish()
    const blobs = blobsOf(history, options)
    await fillFolder(path, (scratch) => createRepository(scratch, { branch, blobs, commits }, signal))
    const amounts = {
      commits: commits.length,
      documents: history.documents.length,
      revisions: countRevisions(history),
    }
    return { path, branch, ...amounts, diagnostics: problems.all }
  })
}
