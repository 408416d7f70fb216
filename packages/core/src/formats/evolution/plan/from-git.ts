import { join, resolve } from 'node:path'
import { fail, type Report, WaybillError, warning } from '../../../base/diagnostics/diagnostic.ts'
import { type DiskContents, FILE_MODE } from '../../../base/entry.ts'
import { displayPath } from '../../../base/paths.ts'
import { formatNumber } from '../../../base/text/amounts.ts'
import { isSecret } from '../../../io/files/default-excludes.ts'
import { spoolBlobs } from '../../../io/git/blobs.ts'
import { RENAME_LIMIT, streamChanges } from '../../../io/git/changes.ts'
import { type Commit, listCommits } from '../../../io/git/commits.ts'
import { openRepository } from '../../../io/git/repository.ts'
import type { PlanContext } from '../../format.ts'
import { fewReports } from '../few-reports.ts'
import type { CheckIn } from '../model.ts'
import type { RepositoryOptions } from '../options.ts'
import { mapUsers, toCheckIn } from './check-ins.ts'
import { chooseLineages } from './choose.ts'
import type { Draft } from './draft.ts'
import { type Tracer, traceLineages } from './lineages.ts'

type Context = PlanContext<RepositoryOptions>

async function trace(dir: string, commits: Commit[], context: Context): Promise<Tracer> {
  const { signal, onProgress, report } = context
  const tracer = traceLineages()
  function onTooManyRenames(): void {
    const message = `A commit moves over ${formatNumber(RENAME_LIMIT)} files, so those that it also changes were not followed.`
    const remedy = 'Keep deleted files to get their earlier versions, under their old names.'
    report(warning('evolution/renames-skipped', displayPath(dir), message, remedy))
  }
  const ids = commits.map(({ id }) => id)
  for await (const changes of streamChanges(ids, { dir, signal, onTooManyRenames })) {
    changes.forEach(tracer.apply)
    const last = changes.at(-1)
    if (last)
      onProgress?.({ label: 'Reading commits', done: last.commit + 1, total: ids.length, unit: 'items' })
  }
  return tracer
}

function checkVersions(
  { path, versions }: Draft['files'][number],
  pointers: Set<string>,
  place: string,
  report: Report,
): void {
  if (versions.some(({ id }) => pointers.has(id))) {
    const message = `"${path}" is kept in Git LFS, so the export holds its pointers and not its contents.`
    const remedy =
      'Run `git lfs migrate export --everything` with its path in a copy of the repository, or exclude it.'
    report(warning('evolution/lfs-pointer', place, message, remedy))
  }
  if (versions.some(({ contents }) => isSecret({ kind: 'file', path, mode: FILE_MODE, contents }))) {
    const message = `"${path}" looks like an environment file or a private key, and the export holds every version of it.`
    report(
      warning('evolution/secret', place, message, 'Exclude it, unless whoever gets the export may read it.'),
    )
  }
}

/** The first-parent history of a repository. It takes four git processes, however long it is. */
export async function draftFromGit(repo: string, context: Context): Promise<Draft> {
  const { options, root, scratch, expand, signal, onProgress } = context
  const { report, finish } = fewReports(context.report)
  const dir = resolve(root, repo)
  const place = displayPath(dir)
  const ref = expand(options.ref ?? 'HEAD', `${context.place}.ref`)
  // A template that cannot be filled in has been reported.
  if (ref === '' && options.ref !== '') throw new WaybillError([])
  const repository = await openRepository(dir, ref, signal)
  if (repository.shallow) {
    const message = 'This is a shallow clone, so the history may start later than it really does.'
    report(
      warning(
        'evolution/shallow',
        place,
        message,
        'Run `git fetch --unshallow`. In CI, fetch the full depth.',
      ),
    )
  }

  const commits = await listCommits(repository, signal)
  const userOf = mapUsers(options.users ?? {}, commits, `${context.place}.users`, report)
  const lineages = chooseLineages(
    await trace(dir, commits, context),
    repository.prefix,
    options,
    place,
    report,
  )
  if (lineages.length === 0) {
    const remedy = 'Check that the files are committed, and that the globs match their paths in that folder.'
    fail('files/empty', place, `There is no file to export at "${ref}".`, remedy)
  }

  // Git stores a file's older versions as differences from newer ones, so it is quickest going backwards.
  const ids = [...new Set(lineages.flatMap(({ steps }) => steps.map(({ blob }) => blob).reverse()))]
  const blobs = await spoolBlobs(ids, {
    dir,
    signal,
    file: join(scratch, 'blobs'),
    onCount: (done) => onProgress?.({ label: 'Reading versions', done, total: ids.length, unit: 'items' }),
  })

  const checkIns: CheckIn[] = []
  const files = lineages.map(({ path, steps }) => ({
    path,
    versions: steps.map(({ commit: index, blob }) => {
      const commit = commits[index] as Commit
      checkIns[index] ??= toCheckIn(commit, userOf(commit), report)
      return { id: blob, contents: blobs.contents.get(blob) as DiskContents, checkIn: checkIns[index] }
    }),
  }))
  for (const file of files) checkVersions(file, blobs.pointers, place, report)
  finish()
  return { files, emptyFolders: [] }
}
