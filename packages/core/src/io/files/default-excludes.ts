import { statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { bestEffort } from '../../base/diagnostics/system-error.ts'
import { type Entry, type FileEntry, sizeOf } from '../../base/entry.ts'
import { nameOf } from '../../base/paths.ts'
import { readInto } from './contents.ts'

/** Starts the name of everything temporary that Waybill puts beside a package. */
export const TEMPORARY_PREFIX = '.waybill-tmp-'

const JUNK = new Set([
  ...['.git', '.hg', '.svn', '.bzr', '.jj', '_darcs', 'CVS'],
  ...['.DS_Store', '__MACOSX', '.AppleDouble', '.Spotlight-V100', '.Trashes', '.fseventsd', 'Icon\r'],
  ...['Thumbs.db', 'thumbs.db', 'ehthumbs.db', 'desktop.ini', 'Desktop.ini', '$RECYCLE.BIN'],
])

/** Whether a name is one that version control or an operating system gives to its own files. */
export function isJunk(name: string): boolean {
  return JUNK.has(name) || name.startsWith('._')
}

export function isFileOnDisk(file: string): boolean {
  return bestEffort(() => statSync(file, { throwIfNoEntry: false })?.isFile()) ?? false
}

/** "CVS" is an ordinary name too. A folder that CVS made holds these files. */
const CVS_FILES = ['Entries', 'Repository', 'Root']

/** Whether a path is junk. `hasFile` is asked about paths inside it, where its name leaves a doubt. */
export function isJunkPath(path: string, hasFile: (path: string) => boolean): boolean {
  const name = nameOf(path)
  return name === 'CVS' ? CVS_FILES.some((file) => hasFile(`${path}/${file}`)) : isJunk(name)
}

/** Whether a file or folder on disk is junk. */
export function isJunkOnDisk(file: string): boolean {
  return isJunkPath(basename(file), (path) => isFileOnDisk(join(file, '..', path)))
}

const SECRET_NAME = /^\.env|^id_(rsa|dsa|ecdsa|ed25519)(_sk)?$|\.(p12|pfx|ppk|jks|keystore)$/i
// These names also serve for certificates, public keys, Keynote slides and settings, so the contents decide.
const MAYBE_KEY = /\.(pem|key|p8|pk8|asc)$|^\.npmrc$/i
const PEM_KEY = /-----BEGIN [A-Z0-9 ]*PRIVATE KEY/
// A value that starts with $ only names an environment variable.
const NPM_LOGIN = /\b_(auth|authToken|password)[ \t]*=[ \t]*["']?[^\s"'$]/
// A DER private key is a sequence that starts with the version number 0 or 1.
const DER_KEY = /^30(81..|82....|..)02010[01]/

// A key may also be called `deploy_key` or `server.pem.txt`. So may source code, which does not start like a key.
const RENAMED_KEY = /^.[^.]*$|key|pem|priv/i
const KEY_START = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(-----BEGIN |Bag Attributes|PuTTY-User-Key-File-)/
const KEY_HEADER = /-----BEGIN [A-Z0-9 ]*PRIVATE KEY[A-Z ]*-----\r?\n|PuTTY-User-Key-File-\d+: /
/** From the smallest Ed25519 key to a large RSA key with its certificates. */
const KEY_BYTES = { least: 100, most: 32 * 1024 }

function readStart(entry: FileEntry, most: number): Buffer {
  const start = Buffer.alloc(Math.min(sizeOf(entry), most))
  if (entry.contents.type !== 'stream') readInto(entry.contents, start, 0)
  return start
}

/** Without its zero bytes, UTF-16 reads like ASCII. */
function asText(bytes: Buffer): string {
  return bytes.toString('latin1').replaceAll('\0', '')
}

function isRenamedKey(entry: FileEntry, name: string): boolean {
  if (entry.contents.type === 'stream' || !RENAMED_KEY.test(name)) return false
  if (sizeOf(entry) < KEY_BYTES.least || sizeOf(entry) > KEY_BYTES.most) return false
  return (
    KEY_START.test(asText(readStart(entry, 64))) && KEY_HEADER.test(asText(readStart(entry, KEY_BYTES.most)))
  )
}

/** Whether a file looks like an environment file or a private key. */
export function isSecret(entry: Entry): boolean {
  if (entry.kind === 'folder') return false
  const name = nameOf(entry.path)
  if (SECRET_NAME.test(name)) return true
  if (entry.kind !== 'file') return false
  if (!MAYBE_KEY.test(name)) return isRenamedKey(entry, name)
  if (entry.contents.type === 'stream') return true
  const start = readStart(entry, 64 * 1024)
  const text = asText(start)
  return PEM_KEY.test(text) || NPM_LOGIN.test(text) || DER_KEY.test(start.toString('hex', 0, 8))
}
