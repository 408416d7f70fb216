import { getHeapStatistics } from 'node:v8'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import type { XmlEvent } from './scan.ts'

/** Told of each event that the model will keep. */
export type Spend = (event: XmlEvent, file: string) => void

/** About the bytes that a node takes, with what the checks make of it. */
const NODE_COST = 500
const ATTRIBUTE_COST = 64
const TEXT_COST = 32
/** Keeps any one text below the longest string that there can be. */
const MOST = 1e9

function costOf(event: XmlEvent): number {
  if (event.type === 'close') return 0
  if (event.type === 'instruction') return NODE_COST + 2 * (event.target.length + event.body.length)
  if (event.type !== 'open') return (event.type === 'text' ? TEXT_COST : NODE_COST) + 2 * event.text.length
  let cost = NODE_COST + 2 * event.name.length
  for (const [name, value] of Object.entries(event.attributes)) {
    cost += ATTRIBUTE_COST + 2 * (name.length + value.length)
  }
  return cost
}

/**
 * A small zip can hold more XML than fits, and running out of heap cannot be caught. One budget is for
 * all the documents that are held together.
 */
export function createBudget(): Spend {
  const room = Math.min(getHeapStatistics().heap_size_limit / 3, MOST)
  let spent = 0
  return (event, file) => {
    spent += costOf(event)
    if (spent <= room) return
    const remedy = 'If it is meant to be so large, split it, or give Node more: --max-old-space-size.'
    fail('limit/memory', file, 'The XML is too large to hold in memory.', remedy)
  }
}
