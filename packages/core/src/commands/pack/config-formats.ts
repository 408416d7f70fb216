import { collectProblems } from '../../base/diagnostics/problems.ts'
import { isRecord, toList } from '../../base/schema.ts'
import { loadConfig } from '../../engine/config/load.ts'
import { isFormat } from '../../engine/config/resolve-package.ts'
import type { Format } from '../../formats/format.ts'

/** The formats of the user's own that a config's packages have. Nothing else in the config is checked. */
export async function formatsInConfig(configFile: string): Promise<Format[]> {
  const { config } = await loadConfig({ configFile }, collectProblems())
  const packages: unknown[] = isRecord(config) ? toList(config.packages) : []
  return packages.map((one) => isRecord(one) && one.format).filter(isFormat)
}
