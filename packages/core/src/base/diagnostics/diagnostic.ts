/** An error stops the run. A warning is probably a mistake. A notice explains a decision. */
export type Severity = 'error' | 'warning' | 'notice'

/** One problem: where it is, what caused it and what to do about it. */
export interface Diagnostic {
  /** Stable across releases, such as `config/unknown-key`. */
  code: string
  severity: Severity
  /** An option path, a file, or `file:line:column`. */
  place: string
  /** The cause. */
  message: string
  remedy: string
}

export type Report = (diagnostic: Diagnostic) => void

type Describe = (code: string, place: string, message: string, remedy: string) => Diagnostic

const describe =
  (severity: Severity): Describe =>
  (code, place, message, remedy) => ({ code, severity, place, message, remedy })

export const error: Describe = describe('error')
export const warning: Describe = describe('warning')
export const notice: Describe = describe('notice')

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error'
}

/** The place and cause on one line, the remedy on the next. */
export function formatDiagnostic({ code, place, message, remedy }: Diagnostic): string {
  return `${place}: ${message} [${code}]\n  ${remedy}`
}

/** A failure that the user can fix. It holds every diagnostic of the run, warnings included. */
export class WaybillError extends Error {
  override readonly name = 'WaybillError'
  readonly diagnostics: Diagnostic[]

  constructor(diagnostics: Diagnostic[]) {
    super(diagnostics.filter(isError).map(formatDiagnostic).join('\n'))
    this.diagnostics = diagnostics
  }

  /** The command line has a copy of this class, and runs configs that import the library's. */
  static override [Symbol.hasInstance](value: unknown): value is WaybillError {
    return value instanceof Error && value.name === 'WaybillError' && 'diagnostics' in value
  }
}

export function fail(code: string, place: string, message: string, remedy: string): never {
  throw new WaybillError([error(code, place, message, remedy)])
}
