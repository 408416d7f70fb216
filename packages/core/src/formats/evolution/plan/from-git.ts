import { join, resolve } from 'node:path'
import { fail, notice, type Report, WaybillError, warning } from '../../../base/diagnostics/diagnostic.ts'
import { type DiskContents, FILE_MODE } from '../../../base/entry.ts'
import { displayPath } from '../../../base/paths.ts'
import { count, formatNumber } from '../../../base/text/amounts.ts'
import { isSecret } from '../../../io/files/default-excludes.ts'
import { type Blobs, spoolBlobs } from '../../../io/git/blobs.ts'
import { type Change, RENAME_LIMIT, streamChanges } from '../../../io/git/changes.ts'
import { countCommits, listCommits } from '../../../io/git/commits.ts'
import { openRepository, type Repository } from '../../../io/git/repository.ts'
import type { PlanContext } from '../../format.ts'
import { limitReports } from '../limit-reports.ts'
import type { RepositoryOptions } from '../options.ts'
import { mapUsers, toCheckIn } from './check-ins.ts'
import { type ExportedCommit, numberCloseCommits } from './commit-dates.ts'
import { type OrderedCommit, orderCommits } from './commit-order.ts'
import { fileHistories } from './file-histories.ts'
import { decodePath, type SelectedFile, selectFiles } from './select.ts'
import type { ExportSource } from './source.ts'
import { type FileState, type Trace, traceFiles } from './trace.ts'

type Context = PlanContext<RepositoryOptions>

async function readCommits(repository: Repository, context: Context): Promise<OrderedCommit[]> {
  const {
    options: { mergedCommits = false },
    signal,
    report,
  } = context
  const commits = await listCommits(repository, mergedCommits ? 'all' : 'first-parent', signal)
  const merges = mergedCommits ? 0 : commits.filter(({ parents }) => parents.length > 1).length
  const folded = merges > 0 ? (await countCommits(repository, signal)) - commits.length : 0
  if (folded > 0) {
    const message = `The export folds ${count(folded, 'commit')} of merged branches into ${count(merges, 'merge')}, without their own authors, messages and versions.`
    const remedy = 'To export them too, set `mergedCommits: true` (--merged-commits).'
    report(notice('evolution/folded-commits', displayPath(repository.dir), message, remedy))
  }
  return orderCommits(commits, repository.tip, mergedCommits)
}

async function readChanges(dir: string, commits: OrderedCommit[], context: Context): Promise<Trace> {
  const { signal, onProgress, report } = context
  function onTooManyRenames(): void {
    const message = `A commit moves over ${formatNumber(RENAME_LIMIT)} files, so those that it also changes were not followed.`
    const remedy = 'Keep deleted files to get their earlier versions, under their old names.'
    report(warning('evolution/renames-skipped', displayPath(dir), message, remedy))
  }
  const pairs = commits.flatMap(({ commit, parents, merged }) =>
    [parents[0], ...merged].map((parent): [string, string?] => [commit.id, parent?.commit.id]),
  )
  const trace = traceFiles()
  const diffs: Change[][] = []
  let done = 0
  for await (const changes of streamChanges(pairs, { dir, signal, onTooManyRenames })) {
    const commit = commits[done] as OrderedCommit
    if (diffs.push(changes) <= commit.merged.length) continue
    trace.add(commit, diffs.splice(0))
    done++
    onProgress?.({ label: 'Reading commits', done, total: commits.length, unit: 'items' })
  }
  return trace
}

/** Where one of a file's exported versions looked like a secret, be it under an excluded name. */
function findSecret({ states, revisions }: SelectedFile, blobs: Blobs): FileState | undefined {
  const exported = new Set(revisions.map(({ blob }) => blob))
  const names = new Map(
    [...new Set(states.map(({ path }) => path))].map((raw) => [raw, decodePath(raw).text]),
  )
  return states.findLast(({ path, blob }) => {
    const contents = blobs.contents.get(blob) as DiskContents
    return (
      exported.has(blob) &&
      isSecret({ kind: 'file', path: names.get(path) ?? path, mode: FILE_MODE, contents })
    )
  })
}

function checkVersions(file: SelectedFile, blobs: Blobs, place: string, report: Report): void {
  const { path, revisions } = file
  if (revisions.some(({ blob }) => blobs.pointers.has(blob))) {
    const message = `"${path}" is kept in Git LFS, so the export holds its pointers and not its contents.`
    const remedy =
      'Run `git lfs migrate export --everything` with its path in a copy of the repository, or exclude it.'
    report(warning('evolution/lfs-pointer', place, message, remedy))
  }
  const found = findSecret(file, blobs)
  if (!found) return
  const secret = decodePath(found.path).text
  const cause = 'looks like an environment file or a private key'
  const warn = (message: string, what: string): void =>
    report(
      warning(
        'evolution/secret',
        place,
        message,
        `Exclude ${what}, unless whoever gets the export may read it.`,
      ),
    )
  if (`/${secret}`.endsWith(`/${path}`)) {
    warn(`"${path}" ${cause}, and the export holds every version of it.`, 'it')
    return
  }
  // If that name is excluded already, the version got out unchanged under a later one.
  const later = revisions.some((state) => state.path === found.path)
    ? undefined
    : revisions.find(({ blob }) => blob === found.blob)
  const what = later
    ? `"${later.path === file.states.at(-1)?.path ? path : decodePath(later.path).text}" too`
    : 'the name that has the secret'
  warn(`"${path}" has a version from "${secret}", which ${cause}.`, what)
}

/** The history of a repository. It takes at most five git processes, however long it is. */
export async function sourceFromGit(repo: string, context: Context): Promise<ExportSource> {
  const { options, root, scratch, expand, signal, onProgress } = context
  const { report, finish } = limitReports(context.report)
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

  const commits = await readCommits(repository, context)
  const userOf = mapUsers(
    options.users ?? {},
    commits.map(({ commit }) => commit),
    `${context.place}.users`,
    report,
  )
  const trace = await readChanges(dir, commits, context)
  const histories = fileHistories(trace, commits.at(-1) as OrderedCommit)
  const selected = selectFiles(histories, trace.others, {
    ...options,
    prefix: repository.prefix,
    configPlace: context.place,
    place,
    report,
  })
  if (selected.length === 0) {
    const remedy = 'Check that the files are committed, and that the globs match their paths in that folder.'
    fail('files/empty', place, `There is no file to export at "${ref}".`, remedy)
  }

  // Git stores a file's older versions as differences from newer ones, so it is quickest going backwards.
  const ids = [...new Set(selected.flatMap(({ revisions }) => revisions.map(({ blob }) => blob).reverse()))]
  const blobs = await spoolBlobs(ids, {
    dir,
    signal,
    file: join(scratch, 'blobs'),
    onCount: (done) => onProgress?.({ label: 'Reading versions', done, total: ids.length, unit: 'items' }),
  })

  const exported: ExportedCommit[] = []
  const files = selected.map(({ path, revisions }) => ({
    path,
    versions: revisions.map(({ at: { commit, index }, blob }) => {
      exported[index] ??= { id: commit.id, checkIn: toCheckIn(commit, userOf(commit), report) }
      return {
        id: blob,
        contents: blobs.contents.get(blob) as DiskContents,
        checkIn: exported[index].checkIn,
      }
    }),
  }))
  numberCloseCommits(exported.filter(Boolean), place, report)
  for (const file of selected) checkVersions(file, blobs, place, report)
  finish()
  return { files, emptyFolders: [] }
}
