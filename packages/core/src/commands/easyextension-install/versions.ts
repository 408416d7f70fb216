import { fail, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { type NameVersion, splitVersions, withoutVersion } from '../../formats/easyextension/names.ts'
import type { Installed } from './game/record.ts'
import type { InstallResult } from './options.ts'

/* A manifest has no id, so whether two packages are versions of one mod has to be told from their names. */

type Named = Pick<Installed, 'name' | 'title' | 'extversion'>

/** Negative if `a` is the older. `1.0` and `1.0.0` are the same, and there may be any number of parts. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')]
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = BigInt(left[index] ?? 0) - BigInt(right[index] ?? 0)
    if (difference !== 0n) return difference < 0n ? -1 : 1
  }
  return 0
}

/** A number that could also count parts, as in `maps-2`, is a version if the manifest says the same. */
function isVersionOf({ extversion }: Named): (version: NameVersion) => boolean {
  return ({ form, numbers }) => form !== 'bare' || compareVersions(numbers, extversion) === 0
}

/** A name or a title without the versions that `drop` picks, its letter case and its punctuation. */
function stemOf(text: string, drop: (version: NameVersion) => boolean = () => true): string {
  const rest = splitVersions(text).map((part) =>
    typeof part === 'string' ? part : drop(part) ? '' : part.text,
  )
  return rest
    .join('')
    .normalize()
    .toLowerCase()
    .replace(/[-_ .]/g, '')
}

function versionsOf(mod: Named): NameVersion[] {
  return splitVersions(mod.name)
    .filter((part) => typeof part !== 'string')
    .filter(isVersionOf(mod))
}

/** The name without a version that needs no second sign: dotted numbers, or just the manifest's own. */
function plainName({ name, extversion }: Named): string {
  const isPlain = ({ form, numbers }: NameVersion): boolean =>
    form === 'dotted' || `.${numbers}`.endsWith(`.${extversion}`)
  return splitVersions(name).some((part) => typeof part !== 'string' && isPlain(part))
    ? withoutVersion(name, extversion)
    : name
}

export function isSameMod(a: Named, b: Named): boolean {
  if (a.name === b.name || plainName(a) === plainName(b)) return true
  const agree = (key: 'name' | 'title'): boolean =>
    stemOf(a[key], isVersionOf(a)) === stemOf(b[key], isVersionOf(b))
  return agree('name') && agree('title')
}

/** By the versions in the file names. `undefined` if they differ in a way that gives no order. */
function compareNames(a: Named, b: Named): number | undefined {
  const [left, right] = [versionsOf(a), versionsOf(b)]
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [one, other] = [left[index], right[index]]
    const order =
      (one?.numbers && other?.numbers ? compareVersions(one.numbers, other.numbers) : 0) ||
      Math.sign((one?.stage ?? 0) - (other?.stage ?? 0))
    if (order !== 0) return order
    // `1.0b` is a beta of 1.0 to some, and a fix of it to others.
    if (!one?.letter !== !other?.letter) return undefined
    const later =
      (one?.letter ?? '').localeCompare(other?.letter ?? '', 'en') ||
      compareVersions(one?.build || '0', other?.build || '0')
    if (later !== 0) return later
  }
  return 0
}

/** Negative if `a` is the older. The manifests decide, and where they agree, the file names. */
function compareMods(a: Named, b: Named): number {
  return compareVersions(a.extversion, b.extversion) || (compareNames(a, b) ?? 0)
}

/** The installed version of a mod. Any other that may be one too gets a warning. */
export function findPrevious(
  arriving: Installed,
  installed: Installed[],
  place: string,
  report: Report,
): Installed | undefined {
  const versions = installed.filter((other) => isSameMod(arriving, other))
  const previous = versions.find(({ name }) => name === arriving.name) ?? versions.sort(compareMods).at(-1)
  for (const other of installed.filter((one) => one !== previous)) {
    const sameTitle = arriving.title === other.title && arriving.author === other.author
    if (!sameTitle && stemOf(arriving.name) !== stemOf(other.name)) continue
    // Titles that differ in more than a number are a clear sign, unless the names differ only in a version.
    const sameName = stemOf(arriving.name, isVersionOf(arriving)) === stemOf(other.name, isVersionOf(other))
    if (!sameName && stemOf(arriving.title) !== stemOf(other.title)) continue
    const message = `${other.name} ("${other.title}" ${other.extversion}) stays installed, and may be another version of this mod.`
    const remedy = `If it is, uninstall ${other.name}, or their changes add up.`
    report(warning('easyextension/similar-mod', place, message, remedy))
  }
  return previous
}

/** What installing `arriving` in place of `previous` amounts to. */
export function outcomeOf(
  arriving: Installed,
  previous: Installed | undefined,
  force: boolean,
  report: Report,
): InstallResult['outcome'] {
  if (!previous) return 'installed'
  const order = compareMods(arriving, previous)
  const byName = compareNames(arriving, previous)
  if (byName === undefined ? order === 0 : byName === -order && order !== 0) {
    const message = `It is unclear whether this (version ${arriving.extversion}) is newer than ${previous.name} (version ${previous.extversion}).`
    const remedy = `If ${previous.name} is the one that you want, install it with --force.`
    report(warning('easyextension/unclear-version', arriving.name, message, remedy))
  }
  if (order > 0) return 'upgraded'
  if (order === 0) {
    return arriving.digest === previous.digest && arriving.name === previous.name && !force
      ? 'unchanged'
      : 'reinstalled'
  }
  if (force) return 'downgraded'
  const message =
    compareVersions(arriving.extversion, previous.extversion) === 0
      ? `The game has ${previous.name}, which by its name is newer than this.`
      : `The game has version ${previous.extversion}, which is newer than this ${arriving.extversion}.`
  return fail('easyextension/older', arriving.name, message, 'To go back to it, pass --force.')
}
