import type { EvolutionImportOptions, EvolutionImportResult } from './options.ts'

/**
 * Makes a new git repository from an Evolution export: its XML file, or an archive or folder that holds it.
 * @throws {WaybillError} with every problem that was found, having written nothing
 */
export async function importEvolution(
  file: string,
  options: EvolutionImportOptions,
): Promise<EvolutionImportResult> {
  return (await import('./import.ts')).importEvolution(file, options)
}
