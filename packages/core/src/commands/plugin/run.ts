import { type Diagnostic, formatDiagnostic, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import type { ResolvedConfig } from '../../engine/config/resolve.ts'
import { type Artifact, describeArtifact } from '../../engine/pack/artifact.ts'
import { showMessageOnly } from './bare-error.ts'
import type { ResolvedCall } from './resolve.ts'

/** A build tool's own way of printing. */
export interface Log {
  info(text: string): void
  warn(text: string): void
  /** A later step decides where the packages go, so only their names are printed. */
  namesOnly?: boolean
}

/**
 * What every plugin does around its pack: prints the outcome to `log` and calls the user's callbacks.
 * Errors are thrown, for the plugin to fail the build with.
 */
export async function runPlugin(
  call: ResolvedCall,
  log: Log,
  pack: (config: ResolvedConfig, problems: Problems) => Promise<Artifact[]>,
): Promise<void> {
  const { quiet, onPacked, onFailed } = call.options ?? {}
  const { problems } = call

  function print(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === 'warning') log.warn(formatDiagnostic(diagnostic))
      if (diagnostic.severity === 'notice' && !quiet) log.info(formatDiagnostic(diagnostic))
    }
  }

  let artifacts: Artifact[]
  try {
    if ('error' in call) throw call.error
    artifacts = await pack(call.config, problems)
  } catch (thrown) {
    print(problems.all)
    if (thrown instanceof WaybillError) showMessageOnly(thrown)
    if (typeof onFailed === 'function') await onFailed(thrown as Error)
    throw thrown
  }
  print(problems.all)
  for (const artifact of quiet ? [] : artifacts) {
    log.info(describeArtifact(log.namesOnly ? { ...artifact, path: artifact.file } : artifact))
  }
  await onPacked?.({ artifacts, diagnostics: problems.all })
}
