/** A sparse file is stored without its holes. bsdtar does that unasked, and GNU tar with `--sparse`. */

import type { StreamContents } from '../../../base/entry.ts'
import { streamContents } from '../../../io/files/contents.ts'
import { failDamaged, failUnsupported } from '../refuse.ts'
import { BLOCK } from './header.ts'
import { type Member, readMetadata, type Scan } from './members.ts'
import { readNumber } from './parse-header.ts'

interface SparseMap {
  /** The file's real size. */
  size: number
  /** For each stored region, its position in the file and its length. */
  numbers: number[]
  /** How many bytes at the start of the member's data the map takes. */
  length: number
}

const ZEROS = 256 * 1024
const FIELD = 12

export function isSparse({ sparseBlocks, records }: Member): boolean {
  if (!records) return sparseBlocks !== undefined
  return sparseBlocks !== undefined || [...records.keys()].some((key) => key.startsWith('GNU.sparse.'))
}

/** GNU's own format has four regions in the header, and twenty-one in each further block. */
function oldMap(blocks: Buffer[]): SparseMap {
  const numbers = blocks.flatMap((block, index) => {
    const [start, fields] = index === 0 ? [386, 8] : [0, 42]
    const places = Array.from({ length: fields }, (_, field) => start + field * FIELD)
    return places.filter((at) => block[at] !== 0).map((at) => readNumber(block, [at, at + FIELD]))
  })
  return { size: readNumber(blocks[0] as Buffer, [483, 483 + FIELD]), numbers, length: 0 }
}

/** In pax's version 1.0 the data starts with lines of numbers, of which the first counts the regions. */
async function paxMap({ offset, size, records }: Member, scan: Scan): Promise<SparseMap> {
  const numbers: number[] = []
  const wanted = (): number => 1 + 2 * (numbers[0] ?? 0)
  let length = 0
  for (let rest = ''; numbers.length < wanted() && length < size && rest.length < BLOCK; length += BLOCK) {
    const lines = (rest + (await readMetadata(scan, offset + length, BLOCK, length)).toString()).split('\n')
    rest = lines.pop() as string
    numbers.push(...lines.map(Number))
  }
  const realSize = Number(records?.get('GNU.sparse.realsize'))
  return { size: realSize, numbers: numbers.slice(1, wanted()), length }
}

/** In pax's versions 0.0 and 0.1 the map is in the records. */
function recordsMap({ records }: Member): SparseMap {
  const list = records?.get('GNU.sparse.map')
  return {
    size: Number(records?.get('GNU.sparse.size')),
    numbers: list ? list.split(',').map(Number) : [],
    length: 0,
  }
}

async function readMap(member: Member, name: string, scan: Scan): Promise<SparseMap> {
  if (member.sparseBlocks) return oldMap(member.sparseBlocks)
  const version = member.records?.get('GNU.sparse.major') ?? '0'
  if (version === '0') return recordsMap(member)
  if (version === '1') return paxMap(member, scan)
  return failUnsupported(scan.place, `${name} is a sparse file in a form that is newer than pax 1.0.`)
}

/** Whether the regions are in order, lie inside the file and are as long together as what is stored. */
function isSound({ size, numbers, length }: SparseMap, stored: number): boolean {
  if (![size, ...numbers].every((value) => Number.isSafeInteger(value) && value >= 0)) return false
  let [end, total] = [0, length]
  for (let at = 0; at < numbers.length; at += 2) {
    const [start = 0, count = Number.NaN] = numbers.slice(at, at + 2)
    if (start < end) return false
    end = start + count
    total += count
  }
  return end <= size && total === stored
}

async function* hole(size: number): AsyncGenerator<Uint8Array> {
  for (let left = size; left > 0; left -= ZEROS) {
    yield new Uint8Array(Math.min(left, ZEROS))
    // Nothing is waited for here, so give signals and timers their turn.
    if (left > ZEROS) await new Promise(setImmediate)
  }
}

export async function sparseContents(member: Member, name: string, scan: Scan): Promise<StreamContents> {
  const { offset: start } = member
  const map = await readMap(member, name, scan)
  if (!isSound(map, member.size)) failDamaged(scan.place, `The map of the sparse file ${name} is damaged.`)
  return {
    type: 'stream',
    size: map.size,
    async *open() {
      let [end, offset] = [0, start + map.length]
      for (let at = 0; at < map.numbers.length; at += 2) {
        const [position = 0, size = 0] = map.numbers.slice(at, at + 2)
        yield* hole(position - end)
        yield* streamContents(scan.source.contents(offset, size))
        end = position + size
        offset += size
      }
      yield* hole(map.size - end)
    },
  }
}
