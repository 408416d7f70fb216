import { isAscii, isUtf8 } from 'node:buffer'
import { type Codec, codePage, utf8, utf16 } from '../../../base/text/codec.ts'
import { sniffEncoding } from '../../../base/text/decode.ts'
import { declaredEncoding, encodingNamed } from '../../../io/xml/decode.ts'

/** The code page that an XML declaration names, if it names one. */
function declaredCodePage(bytes: Buffer): string | undefined {
  const encoding = encodingNamed(declaredEncoding(bytes.toString('latin1', 0, 256)) ?? 'utf-8')
  return encoding?.startsWith('utf-') ? undefined : encoding
}

/** Many a model or image starts as UTF-16 without a mark would. Text then goes on with mostly Latin letters. */
function isUtf16(bytes: Buffer, name: 'utf-16le' | 'utf-16be'): boolean {
  if (bytes.length % 2 === 1) return false
  const start = utf16(name).decode(bytes.subarray(0, 2048))
  return start.startsWith('\uFEFF') || (start.match(/[\t\n\r -\xff]/g)?.length ?? 0) > start.length / 2
}

/** The bytes decide. Where they cannot, an XML declaration does, and failing that it is Windows-1252. */
export function codecFor(bytes: Buffer): Codec {
  const marked = sniffEncoding(bytes)
  if (marked && marked !== 'utf-8' && isUtf16(bytes, marked)) return utf16(marked)
  if (!isUtf8(bytes)) return codePage(declaredCodePage(bytes) ?? 'windows-1252')
  const declared = isAscii(bytes) && declaredCodePage(bytes)
  return declared ? codePage(declared) : utf8
}
