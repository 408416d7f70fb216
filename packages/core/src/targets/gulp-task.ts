import { type Diagnostic, formatDiagnostic, isError, WaybillError } from '../base/diagnostics/diagnostic.ts'
import type { TargetEvent } from './events.ts'
import type { RunOptions } from './options.ts'
import { runTargets } from './run.ts'

/** Such as `console`. */
export interface Logger {
  /** Gets the tasks' messages and results. */
  log(message: string): void
  /** Gets warnings and notices. */
  warn(message: string): void
}

export async function runForGulp(
  name: string,
  logger: Logger | undefined,
  options: RunOptions = {},
): Promise<void> {
  function onEvent(target: string, event: TargetEvent): void {
    if (event.type === 'message' || event.type === 'outcome') logger?.log(event.text)
    if (event.type === 'end' && event.result.reason)
      logger?.log(`Skipped '${target}': ${event.result.reason}`)
  }
  function warn(diagnostics: Diagnostic[]): void {
    for (const one of diagnostics)
      if (!isError(one)) logger?.warn(`${one.severity}: ${formatDiagnostic(one)}`)
  }

  try {
    warn((await runTargets(name, { ...options, onEvent })).diagnostics)
  } catch (thrown) {
    if (!(thrown instanceof WaybillError)) throw thrown
    warn(thrown.diagnostics)
    // So that Gulp prints a user's mistake without a stack.
    throw Object.assign(thrown, { plugin: 'waybill', showStack: false })
  }
}
