import { notice, type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { count } from '../../../base/text/amounts.ts'
import { decodeRaw, type GitText } from '../../../io/git/raw-text.ts'
import type { RepositoryOptions } from '../options.ts'
import { placeDeleted } from './deleted.ts'
import { type FileHistory, revisionStates, statesAfter } from './file-histories.ts'
import { pathFilter } from './path-filter.ts'
import type { FileState, Trace } from './trace.ts'

const LEAVE_OUT = 'Exclude it to silence this.'

/** A file to export. */
export interface SelectedFile extends FileHistory {
  /** Those of its states that become revisions. */
  revisions: FileState[]
}

export interface SelectOptions extends RepositoryOptions {
  /** The folder being exported, with a trailing slash; `''` for the whole repository. */
  prefix: string
  /** The repository, as messages name it. */
  place: string
  /** The package's place in the config. */
  configPlace: string
  report: Report
}

/** Each name by itself, since one that is not UTF-8 says nothing about its folder's. */
export function decodePath(raw: string): GitText {
  const names = raw.split('/').map(decodeRaw)
  return { text: names.map(({ text }) => text).join('/'), guessed: names.some(({ guessed }) => guessed) }
}

/**
 * What globs, which start at the exported folder, are matched against. For a path outside it, that is
 * each of its tails: the folder itself may have had another name then.
 */
function globPaths(path: string, prefix: string): string[] {
  if (path.startsWith(prefix)) return [path.slice(prefix.length)]
  return path.split('/').map((_, index, names) => names.slice(index).join('/'))
}

/** The files to export, each with the path that its document gets. */
export function selectFiles(
  histories: FileHistory[],
  others: Trace['others'],
  options: SelectOptions,
): SelectedFile[] {
  const { prefix, place, report } = options
  const rawPaths = new Set([
    ...histories.flatMap(({ states }) => states.map(({ path }) => path)),
    ...others.keys(),
  ])
  const inside = [...rawPaths].map((raw) => decodePath(raw).text).filter((path) => path.startsWith(prefix))
  const paths = inside.map((path) => path.slice(prefix.length))
  const { accepts, excludes } = pathFilter(options, paths, options.configPlace, report)

  function exportedPath(raw: string): string | undefined {
    const { text, guessed } = decodePath(raw)
    const path = text.slice(prefix.length)
    if (!text.startsWith(prefix) || !accepts(path)) return undefined
    if (guessed) {
      const message = `A name is not UTF-8, so it was read as Windows-1252: "${path}".`
      report(warning('evolution/encoding', place, message, 'If that is wrong, rename the file in git.'))
    }
    return path
  }

  /** What a file held under an excluded name, it may have held under an earlier one too. */
  function withoutExcluded({ states, path: last }: FileHistory, path: string): FileState[] {
    const excluded = [...new Set(states.map((state) => state.path))].filter(
      (raw) => raw !== last && globPaths(decodePath(raw).text, prefix).some(excludes),
    )
    if (!excluded[0]) return states
    const message = `"${path}" was once the excluded "${decodePath(excluded[0]).text}", so its versions under that name and before it were left out.`
    report(notice('evolution/excluded-versions', place, message, 'Narrow `exclude` to keep them.'))
    return statesAfter(new Set(states.filter((state) => excluded.includes(state.path))), states)
  }

  function select(from: FileHistory[]): SelectedFile[] {
    return from.flatMap((history) => {
      const path = exportedPath(history.path)
      if (path === undefined) return []
      const revisions = revisionStates(withoutExcluded(history, path))
      return revisions.length === 0 ? [] : { ...history, path, revisions }
    })
  }

  for (const [raw, kind] of others) {
    const path = exportedPath(raw)
    if (path === undefined) continue
    const cause = 'which the format cannot hold, so it was left out.'
    report(
      kind === 'link'
        ? warning('evolution/link', place, `"${path}" is a symbolic link, ${cause}`, LEAVE_OUT)
        : warning(
            'evolution/submodule',
            place,
            `"${path}" is a submodule, ${cause}`,
            `Export it by itself. ${LEAVE_OUT}`,
          ),
    )
  }

  const present = select(histories.filter(({ now }) => now !== 'nothing'))
  const executables = present.filter(({ now }) => now === 'executable')
  if (executables[0]) {
    const lost = `${count(executables.length, 'file')}, such as "${executables[0].path}"`
    const message = `The format has no executable bit, so it is lost from ${lost}.`
    report(notice('evolution/executable', place, message, 'Set it again after an import.'))
  }
  if (!options.keepDeleted) return present

  // The latest first, so that of two files that had one path, the last to have it keeps it.
  const lastCommit = ({ revisions }: SelectedFile): number => revisions.at(-1)?.at.index ?? 0
  const deleted = select(histories.filter(({ now }) => now === 'nothing')).sort(
    (a, b) => lastCommit(b) - lastCommit(a),
  )
  const pathsOf = (all: SelectedFile[]): string[] => all.map(({ path }) => path)
  const placed = placeDeleted(pathsOf(deleted), pathsOf(present))
  for (const [index, file] of deleted.entries()) {
    const path = placed[index] as string
    if (path === file.path) continue
    const message = `Something else has taken the place of the deleted "${file.path}", so it is kept as "${path}".`
    report(notice('evolution/deleted-renamed', place, message, 'Look for its history under that name.'))
    file.path = path
  }
  return [...present, ...deleted]
}
