import { type Diagnostic, isError, type Report, WaybillError } from './diagnostic.ts'
import { diagnose } from './system-error.ts'

/** Gathers the diagnostics of one run, so that they are all reported together. */
export interface Problems {
  readonly all: Diagnostic[]
  /** Adds a diagnostic, unless the very same one is already there. */
  report: Report
  /** Runs a step. If it reports or throws an error, that is kept and the result is `undefined`. */
  attempt<T>(place: string, step: () => T | Promise<T>): Promise<T | undefined>
  throwIfErrors(): void
}

export function collectProblems(): Problems {
  const all: Diagnostic[] = []
  const seen = new Set<string>()
  let errors = 0

  const report: Report = (diagnostic) => {
    if (isError(diagnostic)) errors++
    const key = JSON.stringify(diagnostic)
    if (!seen.has(key)) all.push(diagnostic)
    seen.add(key)
  }

  return {
    all,
    report,
    async attempt(place, step) {
      const before = errors
      try {
        const result = await step()
        return errors === before ? result : undefined
      } catch (thrown) {
        diagnose(thrown, place).forEach(report)
        return undefined
      }
    },
    throwIfErrors() {
      if (errors > 0) throw new WaybillError(all)
    },
  }
}
