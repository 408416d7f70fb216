import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import type { StoredEntry } from '../../archive/containers/container.ts'
import { type Diagnostic, isError, warning } from '../../base/diagnostics/diagnostic.ts'
import { collectProblems } from '../../base/diagnostics/problems.ts'
import { sizeOf } from '../../base/entry.ts'
import { ancestorsOf } from '../../base/paths.ts'
import { detectFormat } from '../../engine/read/detect.ts'
import { eachFile } from '../../engine/read/each-file.ts'
import type { AnyFormat, InspectOptions } from '../../engine/read/options.ts'
import { type Reading, summarize, withReading } from '../../engine/read/reading.ts'
import { knownFormats } from '../read/known-formats.ts'
import type { DiffEntry, DiffSide } from './options.ts'

export interface SnapshotEntry extends DiffEntry {
  /** The SHA-256 of a file's contents. */
  digest?: string
  packedSize?: number
  mtimeMs?: number
}

/** All that there is to compare about a package, once its contents have been read. */
export interface Snapshot {
  side: DiffSide
  /** In stored order. Of the folders, only the empty ones. */
  entries: SnapshotEntry[]
  /** How many entries it has for folders that hold something. */
  folderEntries: number
  manifest?: { lines: string[]; manifest: unknown }
  diagnostics: Diagnostic[]
}

/** Every file is read, since a stored CRC says nothing about a damaged file and little about a changed one. */
async function hashFiles(reading: Reading): Promise<Map<string, string>> {
  const digests = new Map<string, string>()
  await eachFile(reading, async ({ path }, blocks) => {
    const hash = createHash('sha256')
    for await (const block of blocks) hash.update(block)
    digests.set(path, hash.digest('base64'))
  })
  return digests
}

/** A faulty manifest does not keep the files from being compared. */
async function readManifest(
  format: AnyFormat,
  { opened, place, context }: Reading,
): Promise<Snapshot['manifest']> {
  const own = collectProblems()
  const described = await own.attempt(
    place,
    async () =>
      format.read && format.describe?.(await format.read(opened, { ...context, report: own.report })),
  )
  const fault = own.all.find(isError)
  if (fault) {
    const message = `Its manifest could not be read: ${fault.message}`
    context.report(warning('diff/bad-manifest', place, message, 'Run `waybill verify` on it.'))
  }
  return described
}

function snapshotEntry(entry: StoredEntry, digest: string | undefined): SnapshotEntry {
  const { path, kind, mode, packedSize, mtimeMs } = entry
  const own = entry.kind === 'file' ? { mode } : entry.kind === 'link' ? { target: entry.target } : {}
  return { path, kind, size: sizeOf(entry), ...own, digest, packedSize, mtimeMs }
}

export function takeSnapshot(given: string, options: InspectOptions = {}): Promise<Snapshot> {
  return withReading(given, { ...options, streamed: true, anyFolderLinks: true }, async (reading) => {
    const format = await detectFormat(reading, options, knownFormats)
    const digests = await hashFiles(reading)
    const manifest = await readManifest(format, reading)
    reading.problems.throwIfErrors()

    const stored = reading.opened.entries
    const parents = new Set(stored.flatMap(({ path }) => ancestorsOf(path)))
    const entries = stored
      .filter(({ path }) => !parents.has(path))
      .map((entry) => snapshotEntry(entry, digests.get(entry.path)))
    const { path, container, files, unpackedSize, diagnostics } = summarize(reading)
    const size = container === 'folder' ? unpackedSize : statSync(path).size
    const side = { path, format: format.name, container, files, size, unpackedSize }
    return { side, entries, folderEntries: stored.length - entries.length, manifest, diagnostics }
  })
}
