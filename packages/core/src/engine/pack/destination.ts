/** The folder that packages go into. */
export interface Destination {
  outDir: string
  /** The folder is the user's own, so only the packages themselves are Waybill's there. */
  shared: boolean
  /** Whether to keep its SHA256SUMS. */
  checksums: boolean
}
