/** Bounds on what a package may ask of the machine that reads it. */
export interface Limits {
  /** How many entries it may have. @default 1_000_000 */
  maxEntries: number
  /** The size of all entries together, unpacked, in bytes. @default 16 GiB */
  maxSize: number
  /** How deep XML elements may nest. @default 256 */
  maxDepth: number
}

export const DEFAULT_LIMITS: Limits = { maxEntries: 1_000_000, maxSize: 16 * 2 ** 30, maxDepth: 256 }
