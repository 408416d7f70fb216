/* `@waybill/core/targets`: what the other packages use of it. */
export type { RunRequest, TargetEvent } from './events.ts'
export type { Graph } from './graph.ts'
export type { TargetResult } from './options.ts'
export { type Plan, planTargets } from './plan.ts'
export { runPlan } from './run.ts'
