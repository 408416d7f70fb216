import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { WaybillError } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { defaultBuildOutput } from '../../io/build-output.ts'
import { withTempDir } from '../../io/files/temp-dir.ts'
import type { Source } from '../../io/select/collect.ts'
import type { ConfigRequest } from '../config/load.ts'
import type { ResolvedConfig } from '../config/resolve.ts'
import type { ResolvedPackage } from '../config/resolve-package.ts'
import { containedKeys, unknownId } from '../config/resolve-packages.ts'
import { resolveClock } from '../config/time.ts'
import type { Artifact } from './artifact.ts'
import { checkDestination } from './check-destination.ts'
import { commit } from './commit.ts'
import type { Destination } from './destination.ts'
import { withLock } from './lock.ts'
import type { PackOptions } from './options.ts'
import { ownOutputs } from './own-outputs.ts'
import { checkOwner, rememberOwner } from './shared-out-dir.ts'
import { type PackRun, type Staged, stagePackage } from './stage.ts'

/** What adapters and tasks can ask for beyond the public options. */
export interface PackRequest extends PackOptions, ConfigRequest {
  /** The build's output, when it is not simply a folder. */
  build?: Source
  /** Overrides where the packages go. */
  destination?: Partial<Destination>
  /** Overrides which paths on disk are Waybill's own, for when `destination` is not their last stop. */
  isOutput?: (file: string) => boolean
}

function choose(packages: ResolvedPackage[], only: string[] | undefined): ResolvedPackage[] {
  if (only === undefined) return packages
  const ids = packages.flatMap(({ id }) => id ?? [])
  const unknown = only.filter((id) => !ids.includes(id))
  if (unknown.length > 0) throw new WaybillError(unknown.map((id) => unknownId(id, id, ids)))
  const wanted = new Set(only)
  for (const pkg of packages.toReversed()) {
    if (wanted.has(pkg.key)) for (const key of containedKeys(pkg)) wanted.add(key)
  }
  return packages.filter(({ key }) => wanted.has(key))
}

/** The default is looked for only if a package needs it, since looking can fail. */
function buildFolder(
  root: string,
  dir: string | undefined,
  chosen: ResolvedPackage[],
  { report }: Problems,
): string {
  const needed = chosen.some(({ sets }) => sets.some(({ origin }) => origin === 'build'))
  return dir === undefined && needed ? defaultBuildOutput(root, report) : resolve(root, dir ?? '')
}

/** Stages every package that can be, so that all the problems of a run are found in that run. */
async function stageAll(packages: ResolvedPackage[], scratch: string, run: PackRun): Promise<Staged[]> {
  const kept: Staged[] = []
  for (const [index, pkg] of packages.entries()) {
    run.signal?.throwIfAborted()
    if (!containedKeys(pkg).every((key) => run.staged.has(key))) continue
    const staged = await stagePackage(pkg, join(scratch, String(index)), run)
    if (!staged) continue
    run.staged.set(pkg.key, staged)
    if (!pkg.inner) kept.push(staged)
  }
  return kept
}

/** Packs a resolved config. Either all its packages appear, or none does. */
export async function packResolved(
  config: ResolvedConfig,
  request: PackRequest,
  problems: Problems,
): Promise<Artifact[]> {
  const { given, root, outDir, packages } = config
  const { dryRun, signal, onProgress } = request
  const destination = { outDir, shared: false, checksums: given.checksums ?? true, ...request.destination }

  const artifacts = await problems.attempt(destination.outDir, () => {
    const chosen = choose(packages, request.only)
    const run: PackRun = {
      config,
      destination,
      build: request.build ?? { dir: buildFolder(root, request.dir, chosen, problems) },
      clock: resolveClock(given.time, root, problems.report),
      cache: !dryRun && (request.cache ?? given.cache ?? true),
      isOutput: request.isOutput ?? ownOutputs(config, destination, problems.report),
      staged: new Map(),
      problems,
      signal,
      onProgress,
    }
    // Beside the packages, since a rename is atomic only within one file system.
    return withTempDir(dryRun ? tmpdir() : destination.outDir, async (scratch) => {
      const staged = await stageAll(chosen, scratch, run)
      if (staged.length === 0) return []
      const finish = async (): Promise<void> => {
        const obsolete = await checkDestination(staged, destination.outDir, problems)
        problems.throwIfErrors()
        signal?.throwIfAborted()
        const inOutDir = destination.outDir === outDir ? staged.map(({ artifact }) => artifact) : []
        for (const artifact of inOutDir) checkOwner(artifact, config, problems.report)
        if (dryRun) return
        commit(staged, obsolete, destination, scratch, problems.report)
        for (const artifact of inOutDir) rememberOwner(artifact, config)
      }
      await (dryRun ? finish() : withLock(destination.outDir, signal, finish))
      return staged.map(({ artifact }) => artifact)
    })
  })
  problems.throwIfErrors()
  return artifacts ?? []
}
