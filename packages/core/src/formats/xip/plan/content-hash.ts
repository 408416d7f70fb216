import { fail } from '../../../base/diagnostics/diagnostic.ts'
import { messageOf } from '../../../base/diagnostics/system-error.ts'

/** The eight characters of Vite, Rollup and esbuild, or webpack's hexadecimal digits, before the extension. */
const HASHED = /^(.+)[.-]([0-9a-f]{16,32}|[\w-]{8})((?:\.[A-Za-z0-9]+)+)$/

/** A file's name without its content hash. */
export function stripHash(name: string, pattern: boolean | string | RegExp, place: string): string {
  if (typeof pattern === 'boolean') return pattern ? name.replace(HASHED, '$1$3') : name
  try {
    return name.replace(new RegExp(pattern), '')
  } catch (thrown) {
    return fail('config/invalid', place, `${messageOf(thrown)}.`, 'Give a regular expression for the hash.')
  }
}

/** Stricter than `stripHash`, which is told that a name has a hash: `my-portrait.png` has none. */
export function looksHashed(name: string): boolean {
  const hash = HASHED.exec(name)?.[2] ?? ''
  return /\d[A-Za-z]|[\w][A-Z].*[A-Z]/.test(hash) && !/^\d+x\d+$/.test(hash)
}

/** Words, a date or a size. A hash can come out like that too, but seldom does. */
const READABLE = /^([A-Z]?[a-z]{2,}[-_]?)+\d*$|^(19|20)\d{6}$|^\d+x\d+$/

/** What `stripHash: true` takes out of a name, if that is more likely part of the name. */
export function doubtfulHash(name: string): string | undefined {
  const hash = HASHED.exec(name)?.[2]
  return hash?.length === 8 && READABLE.test(hash) ? hash : undefined
}
