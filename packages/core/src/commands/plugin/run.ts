import { type Diagnostic, formatDiagnostic, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { collectProblems, type Problems } from '../../base/diagnostics/problems.ts'
import type { ResolvedConfig } from '../../engine/config/resolve.ts'
import { type Artifact, describeArtifact } from '../../engine/pack/artifact.ts'
import { type PluginCall, resolvePluginConfig } from './resolve.ts'

/** A build tool's own way of printing. */
export interface Log {
  info(text: string): void
  warn(text: string): void
  /** A later step decides where the packages go, so only their names are told. */
  namesOnly?: boolean
}

/**
 * What every plugin does around its pack: resolves the options, tells `log` the outcome and calls the
 * user's callbacks. Errors are thrown, for the plugin to fail the build with.
 */
export async function runPlugin(
  call: PluginCall,
  log: Log,
  pack: (config: ResolvedConfig, problems: Problems) => Promise<Artifact[]>,
): Promise<void> {
  const { quiet, onPacked, onFailed } = call.options ?? {}
  const problems = collectProblems()

  function tell(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === 'warning') log.warn(formatDiagnostic(diagnostic))
      if (diagnostic.severity === 'notice' && !quiet) log.info(formatDiagnostic(diagnostic))
    }
  }

  let artifacts: Artifact[]
  try {
    artifacts = await pack(await resolvePluginConfig(call, problems), problems)
  } catch (thrown) {
    tell(problems.all)
    // Build tools print an error's stack, which says nothing about a mistake in a config.
    if (thrown instanceof WaybillError) thrown.stack = `${thrown.name}: ${thrown.message}`
    if (typeof onFailed === 'function') await onFailed(thrown as Error)
    throw thrown
  }
  tell(problems.all)
  for (const artifact of quiet ? [] : artifacts) {
    log.info(describeArtifact(log.namesOnly ? { ...artifact, path: artifact.file } : artifact))
  }
  await onPacked?.({ artifacts, diagnostics: problems.all })
}
