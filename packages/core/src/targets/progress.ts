import type { WorkOptions } from '../base/progress.ts'

const TURN_MS = 50

/** File work is synchronous for speed, so now and then give Ctrl-C and other targets their turn. */
export async function* withProgress<Item>(
  items: Item[],
  label: string,
  runner: WorkOptions,
): AsyncGenerator<Item> {
  let due = Date.now() + TURN_MS
  for (const [done, item] of items.entries()) {
    if (Date.now() >= due) {
      await new Promise(setImmediate)
      runner.signal?.throwIfAborted()
      runner.onProgress?.({ label, done, total: items.length, unit: 'items' })
      due = Date.now() + TURN_MS
    }
    yield item
  }
}
