import { fail } from '../diagnostics/diagnostic.ts'
import { sniffEncoding } from '../text/decode.ts'

/** A run of text. If `invalidIn` is set, the bytes after it are not valid in that encoding. */
export interface DecodedBlock {
  text: string
  invalidIn?: string
}

/** Enough for any XML declaration. */
const HEAD = 256

const DECLARED = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)["']/

/** The bytes win over the declaration, which editors leave as it was when they save as Unicode. */
function chooseEncoding(head: Buffer, file: string): string {
  const label = sniffEncoding(head) ?? DECLARED.exec(head.toString('latin1', 0, HEAD))?.[1] ?? 'utf-8'
  try {
    const { encoding } = new TextDecoder(label)
    return encoding.startsWith('utf-16') && !sniffEncoding(head) ? 'utf-8' : encoding
  } catch {
    return fail('xml/encoding', `${file}:1:1`, `The encoding "${label}" is not known.`, 'Save it as UTF-8.')
  }
}

async function* withHead(blocks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array()
  for await (const block of blocks) {
    const joined: Uint8Array = head ? Buffer.concat([head, block]) : block
    head = head && joined.length < HEAD ? joined : undefined
    if (!head) yield joined
  }
  if (head) yield head
}

/** The text of an XML file, in whatever encoding it shows or declares. */
export async function* decodeXml(
  blocks: AsyncIterable<Uint8Array>,
  file: string,
): AsyncGenerator<DecodedBlock> {
  let decoder: InstanceType<typeof TextDecoder> | undefined

  function decode(block?: Uint8Array): DecodedBlock {
    decoder ??= new TextDecoder(chooseEncoding(Buffer.from(block ?? []), file), { fatal: true })
    try {
      return { text: decoder.decode(block, { stream: block !== undefined }) }
    } catch {
      const [valid = ''] = new TextDecoder(decoder.encoding).decode(block).split('\uFFFD')
      return { text: valid, invalidIn: decoder.encoding }
    }
  }

  for await (const block of withHead(blocks)) yield decode(block)
  yield decode()
}
