import { collectProblems } from '../../base/diagnostics/problems.ts'
import { resolveConfig } from '../../engine/config/resolve.ts'
import type { PackResult } from '../../engine/pack/options.ts'
import { type PackRequest, packResolved } from '../../engine/pack/pack.ts'
import { formats } from '../../formats/registry.ts'

export async function pack(request: PackRequest = {}): Promise<PackResult> {
  const problems = collectProblems()
  const artifacts = await packResolved(await resolveConfig(request, formats, problems), request, problems)
  return { artifacts, diagnostics: problems.all }
}
