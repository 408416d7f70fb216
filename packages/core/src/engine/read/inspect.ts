import { statSync } from 'node:fs'
import type { StoredEntry } from '../../archive/containers/container.ts'
import { sizeOf, totalSize } from '../../base/entry.ts'
import { detectFormat, type KnownFormats } from './detect.ts'
import type { InspectedEntry, InspectOptions, InspectResult } from './options.ts'
import { summarize, withReading } from './reading.ts'

function inspected(entry: StoredEntry): InspectedEntry {
  const { path, kind, packedSize, mode, mtimeMs = Number.NaN } = entry
  // `toJSON` gives null for a time that is out of range.
  const time = new Date(mtimeMs).toJSON() ?? undefined
  const target = entry.kind === 'link' ? entry.target : undefined
  return { path, kind, size: sizeOf(entry), packedSize, mode, time, target }
}

export function inspect(
  path: string,
  options: InspectOptions,
  formats: KnownFormats,
): Promise<InspectResult> {
  return withReading(path, { ...options, tolerant: true, streamed: true }, async (reading) => {
    const { opened, place, context, problems } = reading
    const format = await detectFormat(reading, options, formats)
    let described: { lines: string[]; manifest: unknown } | undefined
    // Assigned, not returned, so that a manifest with faults is still shown.
    await problems.attempt(place, async () => {
      if (format.read && format.describe) described = format.describe(await format.read(opened, context))
    })
    return {
      format: format.name,
      size: opened.container === 'folder' ? totalSize(opened.entries) : statSync(opened.path).size,
      ...summarize(reading),
      manifest: described?.manifest,
      description: described?.lines ?? [],
      entries: opened.entries.map(inspected),
    }
  })
}
