import { error, WaybillError } from './diagnostic.ts'

/** How to fail each piece of work that is under way, in the order in which they began. */
const waiting = new Set<() => void>()

/** The one that began last is nearest the cause. Those around it get their turn if they still wait then. */
function failLatest(): void {
  Array.from(waiting).at(-1)?.()
  setImmediate(() => {})
}

/**
 * Fails work that waits for a promise which nothing is left to settle. Node would end there in silence,
 * with exit status 0.
 */
export async function failIfStalled<T>(place: string, work: () => T): Promise<Awaited<T>> {
  let giveUp = (): void => {}
  const stalled = new Promise<never>((_, reject) => {
    const message = 'It waits for a promise that can never settle, since nothing else is running.'
    const remedy = 'Make sure that each promise in the config is resolved or rejected on every path.'
    giveUp = () => reject(new WaybillError([error('config/never-settles', place, message, remedy)]))
  })
  if (waiting.size === 0) process.on('beforeExit', failLatest)
  waiting.add(giveUp)
  try {
    return await Promise.race([work(), stalled])
  } finally {
    waiting.delete(giveUp)
    if (waiting.size === 0) process.off('beforeExit', failLatest)
  }
}
