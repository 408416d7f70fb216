/* `@waybill/core/plugin`: what the other packages use of it. */

export { ownOutputs } from '../../engine/pack/own-outputs.ts'
export { packResolved } from '../../engine/pack/pack.ts'
export type { PluginOptions } from './options.ts'
export { type Input, packInputs } from './pack-inputs.ts'
export { type PluginCall, resolvePluginConfig } from './resolve.ts'
export { type Log, runPlugin } from './run.ts'
