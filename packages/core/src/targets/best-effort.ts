import { isSystemError } from '../diagnostics/system-error.ts'

/** Runs a step that the operating system may refuse with no harm done. Then there is no result. */
export function bestEffort<T>(step: () => T): T | undefined {
  try {
    return step()
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown
    return undefined
  }
}
