/**
 * - `trailing`: all that the data unpacks to has been given, and what follows is neither zeros nor a stream
 * - `unsupported`: it may be intact, but needs something that Waybill does not have
 */
export type Fault = 'damaged' | 'truncated' | 'trailing' | 'unsupported'

/** Why compressed bytes cannot be read. The message is a sentence for the user. */
export class DecompressError extends Error {
  readonly fault: Fault

  /** `detail` goes on from "The xz data". */
  constructor(method: string, fault: Fault, detail?: string) {
    super(
      `The ${method} data ${detail ?? (fault === 'trailing' ? 'has other bytes after it' : `is ${fault}`)}.`,
    )
    this.fault = fault
  }
}
