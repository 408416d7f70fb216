import { type Diagnostic, isError, type Report, WaybillError } from './diagnostic.ts'
import { diagnose } from './system-error.ts'

/** Collects the diagnostics of one run, so that they are all reported together. */
export interface Problems {
  readonly all: Diagnostic[]
  /** Adds a diagnostic, unless the very same one is already there. */
  report: Report
  /** Runs a step. If it reports or throws an error, that is kept and the result is `undefined`. */
  attempt<T>(place: string, step: () => T | Promise<T>): Promise<T | undefined>
  throwIfErrors(): void
  /** Rewrites the place of every later diagnostic, for options that were given somewhere else than they are used. */
  renamePlaces(rename: (place: string) => string): void
}

export function collectProblems(): Problems {
  const all: Diagnostic[] = []
  const seen = new Set<string>()
  const renames: ((place: string) => string)[] = []
  let errors = 0

  const report: Report = (given) => {
    const diagnostic = { ...given, place: renames.reduceRight((place, rename) => rename(place), given.place) }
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
    renamePlaces: (rename) => void renames.push(rename),
    throwIfErrors() {
      if (errors > 0) throw new WaybillError(all)
    },
  }
}
