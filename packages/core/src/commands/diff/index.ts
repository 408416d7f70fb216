/* `@waybill/core/diff`: what the other packages use of it. */
export { type Comparison, compare } from './diff.ts'
export type { ChangedEntry, DiffEntry, DiffResult, ManifestChange, StorageDifference } from './options.ts'
export { type Snapshot, type SnapshotEntry, takeSnapshot } from './snapshot.ts'
