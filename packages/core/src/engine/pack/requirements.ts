import { error, type Report } from '../../base/diagnostics/diagnostic.ts'
import { closest, closestMatch } from '../../base/diagnostics/near-miss.ts'
import { type Entry, sizeOf } from '../../base/entry.ts'
import { nameOf } from '../../base/paths.ts'
import { formatNumber, formatSize } from '../../base/text/amounts.ts'
import { linkFollower } from '../../io/files/links.ts'
import { escapeRouteNames } from '../../io/select/brackets.ts'
import { compileGlobs, isNegated } from '../../io/select/glob.ts'
import { matchPaths } from '../../io/select/match.ts'
import type { ResolvedPackage } from '../config/resolve-package.ts'

const LARGEST_SHOWN = 5

/** Names the entry that comes nearest to a pattern which matches none: elsewhere, misspelt, or just alike. */
export function nearestMatch(glob: string, entries: Entry[]): string | undefined {
  const paths = entries.map(({ path }) => path)
  const name = nameOf(glob.replace(/[/*]+$/, ''))
  const anywhere = compileGlobs([`**/${name.toLowerCase()}`])
  const elsewhere = paths.filter((path) => anywhere.matches(path.toLowerCase()))
  const misspelt = closestMatch(name, paths.map(nameOf))
  const candidates = [elsewhere, paths.filter((path) => nameOf(path) === misspelt), paths]
  const nearest = closest(glob, candidates.find((some) => some.length > 0) ?? [])
  return nearest && `The nearest match is "${nearest.candidate}".`
}

export function checkMustContain(
  { mustContain = [], file, place }: ResolvedPackage,
  entries: Entry[],
  report: Report,
): void {
  if (mustContain.length === 0) return
  const follow = linkFollower(entries)
  const broken = new Set(entries.filter(({ kind, path }) => kind === 'link' && follow(path) !== 'found'))
  const paths = entries.filter((entry) => !broken.has(entry)).map(({ path }) => path)
  for (const glob of mustContain) {
    // Nearly any package would pass `!x`, which reads as "must not contain x". Nor may `i.html` pass for `[id].html`.
    if (!isNegated(glob) && matchPaths([escapeRouteNames(glob)], paths).length > 0) continue
    const [link] = matchPaths(
      [escapeRouteNames(glob)],
      [...broken].map(({ path }) => path),
    )
    const message = link
      ? `In ${file}, "${glob}" matches only the link "${link}", which leads nowhere.`
      : `Nothing in ${file} matches "${glob}". ${nearestMatch(glob, entries)}`
    const remedy = 'Check the build and the excludes, or correct the pattern. It is matched after `prefix`.'
    report(error('package/missing-file', `${place}.mustContain`, message, remedy))
  }
}

export function checkMaxSize(
  { maxSize, file, place }: ResolvedPackage,
  size: number,
  entries: Entry[],
  report: Report,
): void {
  if (maxSize === undefined || size <= maxSize) return
  const show =
    formatSize(size) === formatSize(maxSize) ? (bytes: number) => `${formatNumber(bytes)} B` : formatSize
  const largest = entries
    .filter((entry) => sizeOf(entry) > 0)
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, LARGEST_SHOWN)
    .map((entry) => `${entry.path} (${formatSize(sizeOf(entry))})`)
  const list = largest.length > 0 ? ` Its largest files, unpacked: ${largest.join(', ')}.` : ''
  const message = `${file} is ${show(size)}, and its limit is ${show(maxSize)}.${list}`
  report(
    error(
      'package/too-large',
      `${place}.maxSize`,
      message,
      'Exclude or shrink some files, or raise `maxSize`.',
    ),
  )
}
