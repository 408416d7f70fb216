import { type Diagnostic, WaybillError } from '../../base/diagnostics/diagnostic.ts'

/** Build tools print an error's stack, or the whole object. Neither helps with a mistake in a config. */
export function showMessageOnly(error: WaybillError): WaybillError {
  error.stack = `${error.name}: ${error.message}`
  return Object.defineProperties(error, {
    diagnostics: { enumerable: false },
    [Symbol.for('nodejs.util.inspect.custom')]: { value: () => error.message, configurable: true },
  })
}

export function bareError(diagnostics: Diagnostic[]): WaybillError {
  return showMessageOnly(new WaybillError(diagnostics))
}
