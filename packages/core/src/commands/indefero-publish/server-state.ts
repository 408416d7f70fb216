import type { Problems } from '../../base/diagnostics/problems.ts'
import type { Archive } from './archive.ts'
import type { Found } from './model.ts'
import type { Settings } from './settings.ts'
import type { Listed, Site } from './site.ts'

/** What the steps of one publish share. */
export interface PublishRun {
  file: string
  archive: Archive
  site: Site
  settings: Settings
  problems: Problems
}

/** What the server holds: every download, and the pages of those that the manifest names. */
export interface ServerState {
  listed: Map<string, Listed>
  found: Map<string, Found>
}

export async function readServerState({ archive, site, settings }: PublishRun): Promise<ServerState> {
  const listed = await site.list()
  const named = archive.manifest.flatMap(({ name }) => listed.get(name) ?? [])
  const found = new Map<string, Found>()
  for (const download of named) {
    found.set(download.name, { ...download, page: await site.read(download) })
    settings.onProgress?.({
      label: 'Reading downloads',
      done: found.size,
      total: named.length,
      unit: 'items',
    })
  }
  return { listed, found }
}
