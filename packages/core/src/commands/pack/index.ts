/* `@waybill/core/pack`: what the other packages use of it. */

export type { ConfigRequest } from '../../engine/config/load.ts'
export { describeArtifact } from '../../engine/pack/artifact.ts'
export { formatsInConfig } from './config-formats.ts'
export { pack } from './pack.ts'
export { packFile } from './pack-file.ts'
