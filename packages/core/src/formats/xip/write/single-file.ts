import { type Contents, FILE_MODE } from '../../../base/entry.ts'
import { streamContents } from '../../../io/files/contents.ts'
import type { Plan } from '../../format.ts'
import { CARRIED_FILE, type Content, type Element, type LooseFile, type Payload, type Xip } from '../model.ts'
import type { Branch } from '../tree.ts'
import { arrangeElements, placedIn } from './arrange.ts'
import { DECLARATION, type Sink, writeElement, writeEnvelope } from './markup.ts'

const GATHER = 64 * 1024

/** Base64 in runs that are each valid by themselves, and joined are valid too. */
async function* encode({ contents }: Payload): AsyncGenerator<string> {
  let carried = Buffer.alloc(0)
  for await (const block of streamContents(contents as Contents)) {
    const bytes = Buffer.concat([carried, block])
    const whole = bytes.length - (bytes.length % 3)
    carried = bytes.subarray(whole)
    if (whole > 0) yield bytes.toString('base64', 0, whole)
  }
  yield carried.toString('base64')
}

/** Lines of one length, so that the bytes do not depend on the blocks that the file was read in. */
async function* carry(file: LooseFile): AsyncGenerator<string> {
  const line = (data: string): string =>
    `<?${CARRIED_FILE} ${new URLSearchParams({ path: file.path })} ${data}?>\n`
  let waiting = ''
  for await (const run of encode(file)) {
    for (waiting += run; waiting.length > GATHER; waiting = waiting.slice(GATHER)) {
      yield line(waiting.slice(0, GATHER))
    }
  }
  yield line(waiting)
}

async function* render(pieces: Sink['pieces'], loose: LooseFile[]): AsyncGenerator<Uint8Array> {
  let waiting = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      waiting += piece
      continue
    }
    for await (const run of encode(piece)) {
      waiting += run
      if (waiting.length < GATHER) continue
      yield Buffer.from(waiting)
      waiting = ''
    }
  }
  yield Buffer.from(waiting)
  for (const file of loose) for await (const line of carry(file)) yield Buffer.from(line)
}

/** The whole package as one XML file. Its binaries are read and encoded only as it is written. */
export function layOutSingleFile(content: Content, file: string): Plan<Xip> {
  const { roots, deferred } = arrangeElements(content.elements)
  const sink: Sink = { pieces: [DECLARATION] }
  const elements: Element[] = []
  const permissions: Element[] = []

  function write({ element, members }: Branch, pool: Element | undefined, indent: string): void {
    const inner = members.filter((member) => member.element.name !== 'permissions')
    // Only in XIP-INF do permissions go without `pool`, so here they stand apart, after what they name.
    for (const member of members) if (member.element.name === 'permissions') permissions.push(member.element)
    const writeMembers = (): void => {
      for (const member of inner) write(member, element, `${indent}  `)
    }
    const placed = placedIn(element, pool)
    elements.push(placed)
    writeElement(placed, indent, sink, inner.length > 0 ? writeMembers : undefined)
  }

  writeEnvelope(content.envelope, sink, () => {
    for (const root of roots) write(root, undefined, '  ')
    for (const element of [...deferred, ...permissions]) write({ element, members: [] }, undefined, '  ')
  })
  const contents: Contents = { type: 'stream', open: () => render(sink.pieces, content.loose) }
  return {
    entries: [{ kind: 'file', path: file, mode: FILE_MODE, contents }],
    model: { ...content, elements, paths: [file] },
  }
}
