import type { Work } from './task-kind.ts'

const TURN_MS = 50

/** File work is synchronous for speed, so now and then give Ctrl-C and other targets their turn. */
export async function* paced<Item>(
  items: Item[],
  label: string,
  work: Pick<Work, 'signal' | 'onProgress'>,
): AsyncGenerator<Item> {
  let due = Date.now() + TURN_MS
  for (const [done, item] of items.entries()) {
    if (Date.now() >= due) {
      await new Promise(setImmediate)
      work.signal.throwIfAborted()
      work.onProgress?.({ label, done, total: items.length, unit: 'items' })
      due = Date.now() + TURN_MS
    }
    yield item
  }
}
