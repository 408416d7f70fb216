import { resolve } from 'node:path'
import type { WorkOptions } from '../../base/progress.ts'
import type { PackResult } from '../../engine/pack/options.ts'
import type { EvolutionOptions } from '../../formats/evolution/options.ts'
import { openRepository, tipTime } from '../../io/git/repository.ts'
import { packFile } from '../pack/pack-file.ts'

export interface ExportOptions extends Omit<EvolutionOptions, 'repo' | 'ref'>, WorkOptions {
  ref?: string
}

/** Exports a repository to one path, with no config. */
export async function exportToFile(repo: string, file: string, given: ExportOptions): Promise<PackResult> {
  const { signal, onProgress, ref = 'HEAD', ...options } = given
  // An archive's times would otherwise be those of whichever repository the command is run in.
  const seconds = await tipTime(await openRepository(resolve(repo), ref, signal), signal)
  const date = new Date(seconds * 1000)
  const time = process.env.SOURCE_DATE_EPOCH ? undefined : date.toJSON() ? date : new Date(0)
  const pkg = { ...options, format: 'evolution', repo, ref: () => ref } as const
  return packFile(file, pkg, { config: { time }, cache: false, signal, onProgress })
}
