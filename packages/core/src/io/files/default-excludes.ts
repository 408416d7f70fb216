import { type Entry, sizeOf } from '../../base/entry.ts'
import { nameOf } from '../../base/paths.ts'
import { readInto } from '../files/contents.ts'

/** Starts the name of everything temporary that Waybill puts beside a package. */
export const TEMPORARY_PREFIX = '.waybill-tmp-'

const LITTER = new Set([
  ...['.git', '.hg', '.svn', '.bzr', '.jj', '_darcs', 'CVS'],
  ...['.DS_Store', '__MACOSX', '.AppleDouble', '.Spotlight-V100', '.Trashes', '.fseventsd', 'Icon\r'],
  ...['Thumbs.db', 'thumbs.db', 'ehthumbs.db', 'desktop.ini', 'Desktop.ini', '$RECYCLE.BIN'],
])

/** Version-control folders, and what operating systems leave lying about. */
export function isJunk(name: string): boolean {
  return LITTER.has(name) || name.startsWith('._')
}

const SECRET_NAME = /^\.env|^id_(rsa|dsa|ecdsa|ed25519)(_sk)?$|\.(p12|pfx|ppk|jks|keystore)$/i
// These names also serve for certificates, public keys, Keynote slides and settings, so the contents decide.
const MAYBE_KEY = /\.(pem|key|p8|pk8|asc)$|^\.npmrc$/i
const PEM_KEY = /-----BEGIN [A-Z0-9 ]*PRIVATE KEY/
// A value that starts with $ only names an environment variable.
const NPM_LOGIN = /\b_(auth|authToken|password)[ \t]*=[ \t]*["']?[^\s"'$]/
// A DER private key is a sequence that starts with the version number 0 or 1.
const DER_KEY = /^30(81..|82....|..)02010[01]/

/** Whether a file looks like an environment file or a private key. */
export function isSecret(entry: Entry): boolean {
  if (entry.kind === 'folder') return false
  const name = nameOf(entry.path)
  if (SECRET_NAME.test(name)) return true
  if (entry.kind !== 'file' || !MAYBE_KEY.test(name)) return false
  if (entry.contents.type === 'stream') return true
  const start = Buffer.alloc(Math.min(sizeOf(entry), 64 * 1024))
  readInto(entry.contents, start, 0)
  const text = start.toString('latin1').replaceAll('\0', '')
  return PEM_KEY.test(text) || NPM_LOGIN.test(text) || DER_KEY.test(start.toString('hex', 0, 8))
}
