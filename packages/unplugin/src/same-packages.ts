import type { Use } from './pack-build.ts'

/** Those of `others` that would write the very packages that `build` does. They are parts of one build. */
export async function samePackages<Build extends { use: Use }>(
  build: Build,
  others: Build[],
): Promise<Build[]> {
  if (others.length === 0) return []
  const { destinationOf } = await import('./pack-build.ts')
  const [own, ...theirs] = await Promise.all([build, ...others].map(({ use }) => destinationOf(use)))
  return others.filter((_, index) => theirs[index] === own)
}
