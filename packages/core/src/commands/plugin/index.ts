/* `@waybill/core/plugin`: what the other packages use of it. */

export type { Artifact } from '../../engine/pack/artifact.ts'
export { ownOutputs } from '../../engine/pack/own-outputs.ts'
export { packResolved } from '../../engine/pack/pack.ts'
export { bareError } from './bare-error.ts'
export type { PluginOptions } from './options.ts'
export { checkOtherCommand } from './other-command.ts'
export { type Input, packInputs } from './pack-inputs.ts'
export { type ResolvedCall, resolveCall } from './resolve.ts'
export { type Log, runPlugin } from './run.ts'
export { type Changes, type Snapshot, takeSnapshot } from './snapshot.ts'
