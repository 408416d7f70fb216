/** A flag in shared memory, by which threads agree on which of them does a job. */
export type Claim = Int32Array

export function newClaim(): Claim {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
}

/** True for the first thread to ask, and for no other. */
export function take(claim: Claim): boolean {
  return Atomics.exchange(claim, 0, 1) === 0
}
