import { nameOf } from '../../base/paths.ts'
import type { PairRule } from './pair.ts'
import type { SnapshotEntry } from './snapshot.ts'

/** Vite's and Rollup's eight characters, which can hold a dash or be all letters. */
const BUNDLER_HASH = /(?<=[^/][.-])[\w-]{8}(?=(\.[A-Za-z\d]+)+$)/

/** Any other hash follows a name in its file name, or is a whole folder. */
const TOKEN = /(?<=[^/][._-])[A-Za-z\d]{5,}(?=\.)|(?<=^|\/)[\w-]{16,}(?=\/)/g

/** Words in any case, a number or a size, and several of those joined. */
const READABLE =
  /^(?:[_-]?(?:[A-Z]?[a-z]{2,}(?![a-z])|[A-Z]{2,}(?![A-Za-z])))*[_-]?(?:v?\d+(?:x\d+|px|[wxp]|[kKMG]i?B|[kmg]b)?)?$/

/** A date, a time or a period, such as `2023Q1`, `FY24-H2` or `15Jan24`. Words may come before a year. */
const DATE =
  /^(?:[a-z_-]+(?=(?:19|20)\d\d))?(?:[\d_qhwtz-]|fy|cw|wk|(?<=\d)(?:st|nd|rd)|jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)+$/i

const VERSION = /(?<=[_@v-])\d+(\.\d+)+(-(alpha|beta|rc|pre|next)(\.?\d+)?)?/g

const isHash = (text = ''): boolean => !READABLE.test(text) && !DATE.test(text)

export function withoutVersions(name: string): string {
  return name.replace(VERSION, '\0')
}

const withoutHashes = (path: string): string =>
  path.replace(TOKEN, (token) => (isHash(token) ? '\0'.repeat(token.length) : token))

const contentsOf = ({ digest, size }: SnapshotEntry): string | undefined => (size > 0 ? digest : undefined)

const byName = (mask: (path: string) => string): PairRule<SnapshotEntry> => ({
  key: ({ kind, path }) => `${kind}/${mask(path)}`,
})

/** How an entry is recognised in the other package, from the surest way to the least sure. */
export const SAME_ENTRY: PairRule<SnapshotEntry>[] = [
  { key: ({ path }) => path },
  { key: contentsOf },
  { key: (entry) => contentsOf(entry) && `${entry.digest}/${nameOf(entry.path)}` },
  byName(withoutVersions),
  {
    ...byName((path) => withoutVersions(path.replace(BUNDLER_HASH, '\0'))),
    // A hash can happen to read like a word, but hardly on both sides.
    accepts: (...both) => both.some(({ path }) => isHash(BUNDLER_HASH.exec(path)?.[0])),
  },
  byName((path) => withoutVersions(withoutHashes(path))),
]
