import type { OpenedPackage } from '../../archive/containers/container.ts'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../base/diagnostics/near-miss.ts'
import type { FormatList, ReadContext } from '../../formats/format.ts'
import type { AnyFormat, InspectOptions } from './options.ts'
import type { Reading } from './reading.ts'

/** The built-in formats. */
export interface KnownFormats {
  formats: FormatList
  /** The names of those that may detect the package. The others need not be loaded. */
  candidates(opened: OpenedPackage): string[]
}

/** An XML file may be of no known format only because it cannot be read as far as its first element. */
async function checkWellFormed(
  { entries: [entry] }: OpenedPackage,
  place: string,
  context: ReadContext,
): Promise<void> {
  if (entry?.kind !== 'file' || !/\.xml$/i.test(entry.path)) return
  const { scanXml } = await import('../../io/xml/scan.ts')
  for await (const events of scanXml(context.stream(entry.contents), place)) {
    if (events.some(({ type }) => type === 'open')) return
  }
}

/** The format that was asked for, or else the first that detects the package. */
export async function detectFormat(
  { opened, place, context, problems }: Reading,
  { formats: own = [], format: wanted }: InspectOptions,
  { formats, candidates }: KnownFormats,
): Promise<AnyFormat> {
  const loaders = (names: string[]) => [
    ...own.map((format) => [format.name, () => format] as const),
    ...Object.entries(formats).filter(([name]) => names.includes(name)),
  ]
  if (wanted !== undefined) {
    const all = loaders(Object.keys(formats))
    const [, load] = all.find(([name]) => name === wanted) ?? []
    const names = all.map(([name]) => name)
    const remedy = (): string => suggest(wanted, names)
    return load?.() ?? fail('read/unknown-format', 'format', `There is no format "${wanted}".`, remedy())
  }
  for (const [, load] of loaders(candidates(opened))) {
    const format = await load()
    if (await problems.attempt(place, () => format.detect?.(opened, context))) return format
  }
  await checkWellFormed(opened, place, context)
  return fail(
    'read/not-a-package',
    place,
    'This is neither an archive nor a file of any known format.',
    'Give a zip or tar file, a folder, a XIP or an Evolution export.',
  )
}
