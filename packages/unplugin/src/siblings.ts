import type { Use } from './pack-build.ts'
import { samePackages } from './same-packages.ts'
import type { Output } from './written.ts'

/** One config's plugin, in what may be an array of configs. */
export interface Sibling {
  use: Use
  /** Set while its latest build is finished and good. */
  outputs?: Output[]
  /** Itself, and the others that would write the same packages. */
  parts(): Promise<Sibling[]>
}

let forming: Sibling[] | undefined

/** A plugin is not shown the other configs of an array. But their plugins are all made within one tick. */
export function joinSiblings(use: Use): Sibling {
  if (!forming) queueMicrotask(() => (forming = undefined))
  forming ??= []
  const all = forming
  const self: Sibling = {
    use,
    parts: async () => [
      self,
      ...(await samePackages(
        self,
        all.filter((one) => one !== self),
      )),
    ],
  }
  all.push(self)
  return self
}
