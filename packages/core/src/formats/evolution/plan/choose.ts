import { notice, type Report, warning } from '../../../base/diagnostics/diagnostic.ts'
import { ancestorsOf } from '../../../base/paths.ts'
import { toList } from '../../../base/schema.ts'
import { count } from '../../../base/text/amounts.ts'
import { decodeRaw } from '../../../io/git/raw-text.ts'
import { compileGlobs, splitNegated } from '../../../io/select/glob.ts'
import type { RepositoryOptions } from '../options.ts'
import { placeDeleted } from './deleted.ts'
import type { Lineage, Tracer } from './lineages.ts'

const LEAVE_OUT = 'Exclude it to silence this.'

/** Globs mean what they do in a file set: one that excludes a folder excludes all that is in it. */
function pathFilter({ include, exclude }: RepositoryOptions): (path: string) => boolean {
  const { wanted, unwanted } = splitNegated(toList(include))
  const included = compileGlobs(wanted)
  const excluded = compileGlobs([...toList(exclude), ...unwanted])
  return (path) =>
    (wanted.length === 0 || included.matches(path)) &&
    ![path, ...ancestorsOf(path)].some((part) => excluded.matches(part))
}

/** The files to export, each with the path that its document gets. `prefix` is the folder being exported. */
export function chooseLineages(
  { lineages, others }: Tracer,
  prefix: string,
  options: RepositoryOptions,
  place: string,
  report: Report,
): Lineage[] {
  const isWanted = pathFilter(options)

  function exportedPath(raw: string): string | undefined {
    const names = raw.split('/').map(decodeRaw)
    const whole = names.map(({ text }) => text).join('/')
    const path = whole.slice(prefix.length)
    if (!whole.startsWith(prefix) || !isWanted(path)) return undefined
    if (names.some(({ guessed }) => guessed)) {
      const message = `A name is not UTF-8, so it was read as Windows-1252: "${path}".`
      report(warning('evolution/encoding', place, message, 'If that is wrong, rename the file in git.'))
    }
    return path
  }

  function choose(from: Lineage[]): Lineage[] {
    return from.flatMap((lineage) => {
      const path = exportedPath(lineage.path)
      return path === undefined ? [] : { ...lineage, path }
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

  const present = choose(lineages.filter(({ now }) => now !== 'nothing'))
  const executables = present.filter(({ now }) => now === 'executable')
  if (executables[0]) {
    const lost = `${count(executables.length, 'file')}, such as "${executables[0].path}"`
    const message = `The format has no executable bit, so it is lost from ${lost}.`
    report(notice('evolution/executable', place, message, 'Set it again after an import.'))
  }
  if (!options.keepDeleted) return present

  // The latest first, so that of two files that had one path, the last to have it keeps it.
  const lastCommit = ({ steps }: Lineage): number => steps.at(-1)?.commit ?? 0
  const deleted = choose(lineages.filter(({ now }) => now === 'nothing')).sort(
    (a, b) => lastCommit(b) - lastCommit(a),
  )
  const pathsOf = (all: Lineage[]): string[] => all.map(({ path }) => path)
  const placed = placeDeleted(pathsOf(deleted), pathsOf(present))
  for (const [index, lineage] of deleted.entries()) {
    const path = placed[index] as string
    if (path === lineage.path) continue
    const message = `Something else has taken the place of the deleted "${lineage.path}", so it is kept as "${path}".`
    report(notice('evolution/deleted-renamed', place, message, 'Look for its history under that name.'))
    lineage.path = path
  }
  return [...present, ...deleted]
}
