import { isAscii, isUtf8 } from 'node:buffer'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { sniffEncoding } from '../../base/text/decode.ts'

/** A run of text. If `invalidIn` is set, the bytes after it are not valid in that encoding. */
export interface DecodedBlock {
  text: string
  invalidIn?: string
}

/** Decodes the next block, or without one, what is left at the end. */
type Decode = (block?: Uint8Array) => DecodedBlock

/** Enough for any XML declaration. */
const HEAD = 256

/** V8 maps fresh memory for each string that is much longer, which costs more than parsing it. */
const RUN = 64 * 1024

const DECLARED = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)["']/
const UTF32 = /^(fffe0000|0000feff|3c000000|0000003c)/

/** The label in the XML declaration that `text` starts with. */
export function declaredEncoding(text: string): string | undefined {
  return DECLARED.exec(text)?.[1]
}

/** The standard name for a label, which may also be spelt as Java and Python do: `ISO8859_1`, `latin-1`. */
export function encodingNamed(label: string): string | undefined {
  for (const spelling of [label, label.replace(/[-_]/g, '')]) {
    try {
      return new TextDecoder(spelling).encoding
    } catch {}
  }
  return undefined
}

/** The bytes win over the declaration, which editors leave as it was when they save as Unicode. */
function chooseEncoding(head: Buffer, file: string): string {
  const shown = UTF32.test(head.toString('hex', 0, 4)) ? 'UTF-32' : sniffEncoding(head)
  const label = shown ?? declaredEncoding(head.toString('latin1', 0, HEAD)) ?? 'utf-8'
  const encoding =
    encodingNamed(label) ??
    fail('xml/encoding', `${file}:1:1`, `The encoding "${label}" is not supported.`, 'Save it as UTF-8.')
  return encoding.startsWith('utf-16') && !shown ? 'utf-8' : encoding
}

/** How many bytes at the end are the start of a character that goes on in the next block. */
function unfinished(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes.at(-back) ?? 0
    if (byte < 0x80) break
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0
  }
  return 0
}

function beforeInvalid(bytes: Buffer): string {
  const again = Buffer.from(bytes.toString())
  let same = bytes.findIndex((byte, at) => byte !== again[at])
  if (same < 0) same = bytes.length
  // A broken sequence may start as the replacement character does.
  while (!isUtf8(bytes.subarray(0, same))) same--
  return bytes.toString('utf8', 0, same)
}

/** Quicker than a TextDecoder, and it can tell just where the bytes go wrong. */
function utf8Decoder(): Decode {
  let carried = Buffer.alloc(0)
  let first = true
  return (block) => {
    const joined = block ? Buffer.concat([carried, block]) : carried
    const bytes = joined.subarray(0, joined.length - (block ? unfinished(joined) : 0))
    const valid = isUtf8(bytes)
    const decoded = valid ? bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8') : beforeInvalid(bytes)
    const text = first ? decoded.replace(/^\uFEFF/, '') : decoded
    carried = joined.subarray(bytes.length)
    first = false
    return valid ? { text } : { text, invalidIn: 'utf-8' }
  }
}

function otherDecoder(encoding: string): Decode {
  const strict = new TextDecoder(encoding, { fatal: true })
  // The strict one gives nothing of a block that has an error, so this one keeps in step with it.
  const lenient = new TextDecoder(encoding)
  return (block) => {
    const options = { stream: block !== undefined }
    const text = lenient.decode(block, options)
    try {
      strict.decode(block, options)
      return { text }
    } catch {
      return { text: text.split('\uFFFD', 1).join(), invalidIn: encoding }
    }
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
  let decode: Decode | undefined
  for await (const block of withHead(blocks)) {
    if (!decode) {
      const encoding = chooseEncoding(Buffer.from(block.subarray(0, HEAD)), file)
      decode = encoding === 'utf-8' ? utf8Decoder() : otherDecoder(encoding)
    }
    for (let at = 0; at < block.length; at += RUN) yield decode(block.subarray(at, at + RUN))
  }
  if (decode) yield decode()
}
