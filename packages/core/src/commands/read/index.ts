/* `@waybill/core/read`: what the other packages use of it. */

export type { InspectedEntry, ReadResult } from '../../engine/read/options.ts'
export { inspect, unpack, verify } from './api.ts'
