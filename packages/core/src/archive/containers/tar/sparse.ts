/** A sparse file is stored without its holes. bsdtar does that unasked, and GNU tar with `--sparse`. */

import type { StreamContents } from '../../../base/entry.ts'
import { streamContents } from '../../../io/files/contents.ts'
import { failDamaged, failUnsupported } from '../refuse.ts'
import { BLOCK, readNumber } from './header.ts'
import { type Member, readMetadata, type Scan } from './members.ts'

interface SparseMap {
  /** The file's real size. */
  size: number
  /** For each stored stretch, its position in the file and its length. */
  numbers: number[]
  /** How many bytes at the start of the member's data the map takes. */
  length: number
}

const ZEROS = 256 * 1024
const FIELD = 12

export function isSparse({ sparseBlocks, records }: Member): boolean {
  return sparseBlocks !== undefined || [...records.keys()].some((key) => key.startsWith('GNU.sparse.'))
}

/** GNU's own format has four stretches in the header, and twenty-one in each further block. */
function oldMap(blocks: Buffer[]): SparseMap {
  const numbers = blocks.flatMap((block, index) => {
    const [start, fields] = index === 0 ? [386, 8] : [0, 42]
    const places = Array.from({ length: fields }, (_, field) => start + field * FIELD)
    return places.filter((at) => block[at] !== 0).map((at) => readNumber(block, [at, at + FIELD]))
  })
  return { size: readNumber(blocks[0] as Buffer, [483, 483 + FIELD]), numbers, length: 0 }
}

/** In pax's version 1.0 the data starts with lines of numbers, of which the first counts the stretches. */
async function paxMap({ offset, size, records }: Member, scan: Scan): Promise<SparseMap> {
  const numbers: number[] = []
  const wanted = (): number => 1 + 2 * (numbers[0] ?? 0)
  let length = 0
  for (let rest = ''; numbers.length < wanted() && length < size && rest.length < BLOCK; length += BLOCK) {
    const lines = (rest + (await readMetadata(scan, offset + length, BLOCK, length)).toString()).split('\n')
    rest = lines.pop() as string
    numbers.push(...lines.map(Number))
  }
  const realSize = Number(records.get('GNU.sparse.realsize')?.toString())
  return { size: realSize, numbers: numbers.slice(1, wanted()), length }
}

/** Whether the stretches are in order, lie inside the file and are as long together as what is stored. */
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
  const { sparseBlocks, records, offset: start } = member
  if (!sparseBlocks && records.get('GNU.sparse.major')?.toString() !== '1') {
    failUnsupported(scan.place, `${name} is a sparse file in one of the pax forms before 1.0.`)
  }
  const map = sparseBlocks ? oldMap(sparseBlocks) : await paxMap(member, scan)
  if (!isSound(map, member.size)) failDamaged(scan.place, `The map of the sparse file ${name} is damaged.`)
  return {
    type: 'stream',
    size: map.size,
    async *open() {
      let [end, offset] = [0, start + map.length]
      for (let at = 0; at < map.numbers.length; at += 2) {
        const [position = 0, size = 0] = map.numbers.slice(at, at + 2)
        yield* hole(position - end)
        yield* streamContents({ type: 'disk', file: scan.tape.file, offset, size })
        end = position + size
        offset += size
      }
      yield* hole(map.size - end)
    },
  }
}
