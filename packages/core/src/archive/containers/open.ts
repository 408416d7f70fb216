import { resolve } from 'node:path'
import { type Diagnostic, isError, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { withDiagnostics } from '../../base/diagnostics/system-error.ts'
import { totalSize } from '../../base/entry.ts'
import { displayPath } from '../../base/paths.ts'
import type { ContainerName, OpenedPackage, ReadContainer, ReadOptions } from './container.ts'
import type { Compression } from './decompress/decompress.ts'
import { checkQuota } from './quota.ts'
import { safeEntries } from './safe-entries.ts'
import { sniffContainer } from './sniff.ts'

async function tarReader(compression?: Compression): Promise<ReadContainer> {
  const { readTar } = await import('./tar/read.ts')
  return (path, options) => readTar(path, options, compression)
}

/** Each reader is loaded when it is first needed, to keep start-up short. */
const readers: Record<ContainerName, () => Promise<ReadContainer>> = {
  zip: async () => (await import('./zip/read.ts')).readZip,
  tar: () => tarReader(),
  'tar.gz': () => tarReader('gzip'),
  'tar.bz2': () => tarReader('bzip2'),
  'tar.xz': () => tarReader('xz'),
  'tar.zst': () => tarReader('zstd'),
  folder: async () => (await import('./folder/read.ts')).readFolder,
  file: async () => (await import('./folder/read.ts')).readSingleFile,
}

export interface OpenOptions extends ReadOptions {
  /** Report unsafe entries and go on without them, in place of refusing the package. @default false */
  tolerant?: boolean
  /** Let the links in a folder lead anywhere, for a caller that neither follows nor writes them. @default false */
  anyFolderLinks?: boolean
}

/**
 * Opens a package of any container, detected from its contents, for as long as `use` runs.
 *
 * The entries that `use` gets are safe to write below a folder: their paths are normalized, relative and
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
    const context = { container, place, report, anyLinks: container === 'folder' && options.anyFolderLinks }
    const entries = container === 'file' ? listing.entries : safeEntries(listing.entries, context)
    if (refusals.length > 0) throw new WaybillError(refusals)
    return await use({ path, container, entries })
  } finally {
    await listing.close()
  }
}
