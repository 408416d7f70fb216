import type { Use } from '@waybill/unplugin/pack-build'
import { samePackages } from '@waybill/unplugin/same-packages'
import type { Output } from '@waybill/unplugin/written'

/*
 * A framework may run one build inside another's hooks. It loads the config again for that, so the two
 * have separate plugins, and only this module sees them both.
 */

export interface Run {
  use: Use
  /** What the builds inside it wrote. */
  nested: Output[]
}

export const underWay: Set<Run> = new Set()

/** Leaves the packing to a build of the same packages that is still under way. Returns whether there is one. */
export async function handOver(run: Run, outputs: Output[]): Promise<boolean> {
  const others = [...underWay].filter((other) => other !== run)
  const outer = (await samePackages(run, others)).find((other) => underWay.has(other))
  outer?.nested.push(...outputs)
  return outer !== undefined
}
