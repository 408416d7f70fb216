import { resolve } from 'node:path'
import { type Diagnostic, isError, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { withDiagnostics } from '../../base/diagnostics/system-error.ts'
import { totalSize } from '../../base/entry.ts'
import { displayPath } from '../../base/paths.ts'
import { admit } from './admit.ts'
import type { ContainerName, OpenedPackage, ReadContainer, ReadOptions } from './container.ts'
import { checkQuota } from './quota.ts'
import { sniffContainer } from './sniff.ts'

/** Each reader is loaded when it is first needed, to keep start-up short. */
const readers: Record<ContainerName, () => Promise<ReadContainer>> = {
  zip: async () => (await import('./zip/read.ts')).readZip,
  tar: async () => (await import('./tar/read.ts')).readTar,
  'tar.gz': async () => (await import('./tar/read.ts')).readTarGz,
  'tar.bz2': async () => (await import('./tar/read.ts')).readTarBz2,
  'tar.xz': async () => (await import('./tar/read.ts')).readTar,
  'tar.zst': async () => (await import('./tar/read.ts')).readTar,
  folder: async () => (await import('./folder/read.ts')).readFolder,
  file: async () => (await import('./folder/read.ts')).readSingleFile,
}

export interface OpenOptions extends ReadOptions {
  /** Report unsafe entries and go on without them, in place of refusing the package. @default false */
  tolerant?: boolean
}

/**
 * Opens a package of any container, told from its contents, for as long as `use` runs.
 *
 * The entries that `use` gets are safe to write below a folder: their paths are tidy, relative and
 * distinct, none lies below a link, and no link leads outside. Folders may or may not have entries.
 * @throws {WaybillError} if the package is damaged, unsafe or over a limit
 */
export async function withPackage<T>(
  given: string,
  options: OpenOptions,
  use: (opened: OpenedPackage) => Promise<T>,
): Promise<T> {
  const path = resolve(given)
  const place = displayPath(path)
  const refusals: Diagnostic[] = []
  const report = (diagnostic: Diagnostic): void => {
    if (isError(diagnostic) && !options.tolerant) refusals.push(diagnostic)
    else options.report(diagnostic)
  }

  options.signal?.throwIfAborted()
  const container = await withDiagnostics(place, () => sniffContainer(path))
  const read = await readers[container]()
  const listing = await withDiagnostics(place, () => read(path, { ...options, report }))
  try {
    checkQuota(listing.entries.length, totalSize(listing.entries), options.limits, place)
    const entries = container === 'file' ? listing.entries : admit(listing.entries, place, report)
    if (refusals.length > 0) throw new WaybillError(refusals)
    return await use({ path, container, entries })
  } finally {
    await listing.close()
  }
}
