import { statSync } from 'node:fs'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { displayPath } from '../../base/paths.ts'
import { decodeText } from '../../base/text/decode.ts'
import type { ContainerName } from './container.ts'
import { splitName } from './names.ts'
import { failDamaged, failUnsupported } from './refuse.ts'
import { openSource, type Source } from './source.ts'
import { BLOCK } from './tar/header.ts'
import { hasChecksum } from './tar/parse-header.ts'
import { findZipEnd } from './zip/end.ts'

const READABLE: [magic: string, container: ContainerName][] = [
  ['PK\x03\x04', 'zip'],
  ['PK\x05\x06', 'zip'],
  ['\x1f\x8b', 'tar.gz'],
  ['BZh', 'tar.bz2'],
  ['\xfd7zXZ\0', 'tar.xz'],
  ['\x28\xb5\x2f\xfd', 'tar.zst'],
]

const UNREADABLE: [magic: string, what: string][] = [
  ['7z\xbc\xaf\x27\x1c', 'a 7z archive'],
  ['Rar!\x1a\x07', 'a RAR archive'],
  ['MSCF\0', 'a cabinet archive'],
  ['xar!', "a xar archive (such as Apple's .xip and .pkg)"],
  ['!<arch>\n', 'an ar archive (such as a .deb)'],
  ['07070', 'a cpio archive'],
  ['\x5d\0\0', 'compressed with LZMA'],
  ['\x04\x22\x4d\x18', 'compressed with LZ4'],
  ['LZIP', 'compressed with lzip'],
  ['\x1f\x9d', 'compressed with Unix compress'],
]

/** The oldest tar has no magic number, only a checksum. An empty one is all zeros. */
function isTarHeader(head: Buffer): boolean {
  if (head.length < BLOCK) return false
  return hasChecksum(head) || head.every((byte) => byte === 0)
}

/** What people get in place of an archive, when a download or a checkout goes wrong. */
function explainWrongFile(text: string, container: ContainerName): string | undefined {
  if (text === '') return 'The file is empty.'
  if (/^\s*<(!doctype html|html)/i.test(text)) return `This is a web page, not a ${container} file.`
  if (text.startsWith('version https://git-lfs')) return `This is a Git LFS pointer, not a ${container} file.`
  // XML may be a package of one file under the wrong name.
  return /^\s*</.test(text) ? undefined : `The file does not start as a ${container} file does.`
}

function sniffFile(source: Source, path: string): ContainerName {
  const head = source.read(0, BLOCK)
  const starts = ([magic]: [string, string]): boolean => head.toString('latin1', 0, magic.length) === magic
  // First, because a tar starts with a file name, which may be any magic number.
  if (isTarHeader(head)) return 'tar'
  const readable = READABLE.find(starts)
  if (readable) return readable[1]
  if (head.toString('latin1', 257, 262) === 'ustar') return 'tar'
  // Zstandard data may start with a frame for decoders to skip, as pzstd's does.
  if (/^[P-_]\*M$/.test(head.toString('latin1', 0, 3)) && head[3] === 0x18) return 'tar.zst'
  const unreadable = UNREADABLE.find(starts)
  if (unreadable) failUnsupported(displayPath(path), `This is ${unreadable[1]}, which Waybill cannot read.`)
  // A zip is found from its end, and may have a program in front.
  const end = findZipEnd(source)
  // One that was to be split, but fitted in one part, starts as a first part does.
  if (head.toString('latin1', 0, 4) === 'PK\x07\x08' && end?.shift !== 0) {
    failUnsupported(displayPath(path), 'This is a part of a split zip, which Waybill cannot read.')
  }
  if (end) return 'zip'

  const named = splitName(path)?.container
  const cause = named && explainWrongFile(decodeText(head).text, named)
  return cause ? failDamaged(displayPath(path), cause) : 'file'
}

/** Tells a package's container from its contents. What is no archive is a `file`. */
export function sniffContainer(path: string): ContainerName {
  const stats = statSync(path)
  if (stats.isDirectory()) return 'folder'
  if (!stats.isFile()) {
    const message = 'This is a pipe, socket or device, and a package has to be read more than once.'
    fail('container/not-a-file', displayPath(path), message, 'Save it as a file first.')
  }
  const source = openSource(path)
  try {
    return sniffFile(source, path)
  } finally {
    source.close()
  }
}
