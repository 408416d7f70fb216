import { basename, dirname, resolve } from 'node:path'
import { collectProblems } from '../../base/diagnostics/problems.ts'
import type { Config, PackageConfig } from '../../engine/config/config.ts'
import { resolveConfig } from '../../engine/config/resolve.ts'
import type { PackResult } from '../../engine/pack/options.ts'
import { type PackRequest, packResolved } from '../../engine/pack/pack.ts'
import { formats } from '../../formats/registry.ts'

/**
 * Writes one package to `file` and nothing else, for commands that are given a path and no config.
 * A trailing slash asks for a folder. Diagnostics are placed at `file`, since there is no option to name.
 * Without `pkg`, it is a plain archive that `request.flags` describe.
 */
export async function packFile(
  file: string,
  pkg: PackageConfig | undefined,
  request: PackRequest = {},
): Promise<PackResult> {
  const path = resolve(request.root ?? '', file)
  const name = basename(path) + (/[/\\]$/.test(file) ? '/' : '')
  const own = { file: () => name }
  const config: Config = { ...request.config, ...(pkg ? { packages: [{ ...pkg, ...own }] } : own) }
  const destination = { outDir: dirname(path), shared: true, checksums: false }
  const problems = collectProblems()
  problems.renamePlaces((place) => place.replace(/^(packages\[0\][\w.[\]]*|file$|config$)/, () => file))
  const resolved = await resolveConfig({ ...request, config }, formats, problems)
  const artifacts = await packResolved(resolved, { ...request, destination }, problems)
  return { artifacts, diagnostics: problems.all }
}
