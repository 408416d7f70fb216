/** The diagnostics of work that must fail with a WaybillError. */
export async function failure(work) {
  const thrown = await work.then(
    () => new Error('Expected a failure, but it succeeded'),
    (error) => error,
  )
  if (thrown?.name !== 'WaybillError') throw thrown
  return thrown.diagnostics
}

export function codes(diagnostics) {
  return diagnostics.map(({ code }) => code)
}
