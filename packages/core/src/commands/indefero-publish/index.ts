/* `@waybill/core/indefero`: what the other packages use of it. */
export { describePublished } from './describe.ts'
export { publish } from './publish.ts'
