import type { OpenedPackage } from '../../archive/containers/container.ts'
import { type OpenOptions, withPackage } from '../../archive/containers/open.ts'
import { error, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../base/diagnostics/near-miss.ts'
import { collectProblems, type Problems } from '../../base/diagnostics/problems.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'
import { totalSize } from '../../base/entry.ts'
import { DEFAULT_LIMITS, type Limits } from '../../base/limits.ts'
import { displayPath } from '../../base/paths.ts'
import type { ReadContext } from '../../formats/format.ts'
import { streamContents } from '../../io/files/contents.ts'
import type { ReadingOptions, ReadResult } from './options.ts'

/** What the steps of one `verify`, `inspect` or `unpack` share. */
export interface Reading {
  opened: OpenedPackage
  /** The package, as messages name it. */
  place: string
  context: ReadContext
  problems: Problems
}

export interface OpeningOptions
  extends ReadingOptions,
    Pick<OpenOptions, 'tolerant' | 'streamed' | 'visit' | 'anyFolderLinks'> {
  /** Where to gather diagnostics, for a `visit` that reports some. */
  problems?: Problems
}

/** A limit that is misspelt or not a number would be no limit at all. */
function resolveLimits(given: Partial<Limits>, { report, throwIfErrors }: Problems): Limits {
  const set = Object.entries(given).filter(([, value]) => value !== undefined)
  for (const [key, value] of set) {
    const place = `limits.${key}`
    if (!Object.hasOwn(DEFAULT_LIMITS, key)) {
      const remedy = suggest(key, Object.keys(DEFAULT_LIMITS))
      report(error('config/unknown-key', place, `There is no limit "${key}".`, remedy))
    } else if (typeof value !== 'number' || !(value >= 0)) {
      const message = `Expected a number from 0 up, but found ${typeof value === 'string' ? `"${value}"` : value}.`
      report(error('config/invalid', place, message, 'Give a number, or Infinity for no limit.'))
    }
  }
  throwIfErrors()
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(set) }
}

/** Opens a package for `use`. Whatever stops it is thrown together with all that was reported before. */
export async function withReading<T>(
  path: string,
  options: OpeningOptions,
  use: (reading: Reading) => Promise<T>,
): Promise<T> {
  const {
    limits: given = {},
    signal,
    onProgress,
    tolerant,
    streamed,
    visit,
    anyFolderLinks,
    problems = collectProblems(),
  } = options
  const { report } = problems
  const context = {
    limits: resolveLimits(given, problems),
    report,
    signal,
    onProgress,
    stream: streamContents,
  }
  try {
    return await withPackage(path, { ...context, tolerant, streamed, visit, anyFolderLinks }, (opened) =>
      use({ opened, place: displayPath(opened.path), context, problems }),
    )
  } catch (thrown) {
    diagnose(thrown, path).forEach(report)
    throw new WaybillError(problems.all)
  }
}

export function summarize({ opened: { path, container, entries }, problems }: Reading): ReadResult {
  const files = entries.filter(({ kind }) => kind !== 'folder').length
  return { path, container, files, unpackedSize: totalSize(entries), diagnostics: problems.all }
}
