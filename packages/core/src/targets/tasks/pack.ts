import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as v from 'valibot'
import { WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { collectProblems, type Problems } from '../../base/diagnostics/problems.ts'
import { isFile } from '../../base/entry.ts'
import { oneOrMany, template, toList, word } from '../../base/schema.ts'
import type { ResolvedConfig } from '../../engine/config/resolve.ts'
import {
  containedKeys,
  outputFiles,
  type ResolvedPackage,
  resolvePackages,
} from '../../engine/config/resolve-packages.ts'
import type { PackTask } from '../../engine/config/target.ts'
import { resolveClock } from '../../engine/config/time.ts'
import type { PackRequest } from '../../engine/pack/pack.ts'
import { archive } from '../../formats/archive/format.ts'
import { defaultBuildOutput } from '../../io/build-output.ts'
import { readSums, SUMS_FILE } from '../../io/checksums/sums-file.ts'
import { withTempDir } from '../../io/files/temp-dir.ts'
import { hasFunction } from '../config-text.ts'
import type { TaskSet } from '../file-sets.ts'
import { listPaths, listSelected } from '../find-files.ts'
import { createFingerprint } from '../fingerprint.ts'
import { chosenPackages, pathOption } from '../paths.ts'
import { readsOf } from '../reads.ts'
import { ANY_PATH, type TaskKind, type TaskScope } from '../task-kind.ts'

/** The formats that read nothing on disk but a package's `files`. */
const SELF_CONTAINED = ['archive', 'indefero', 'easyextension']

/** The packages that `only` names, and those that they contain. */
function neededPackages(packages: ResolvedPackage[], only: string[] | undefined): ResolvedPackage[] {
  const keys = new Set(only ?? packages.map(({ key }) => key))
  for (const pkg of packages.toReversed())
    if (keys.has(pkg.key)) for (const key of containedKeys(pkg)) keys.add(key)
  return packages.filter(({ key }) => keys.has(key))
}

/** The packages' sets but those of other packages, with `buildDir` giving the build's output. */
function sourceSets(packages: ResolvedPackage[], buildDir: () => string): TaskSet[] {
  return packages
    .flatMap(({ sets }) => sets)
    .flatMap(({ origin, ...set }) => {
      if (origin === 'build') return { ...set, origin: { dir: buildDir() } }
      return 'package' in origin ? [] : { ...set, origin }
    })
}

/** Before its build, a Next project cannot say where the output will be, so that may be anywhere in it. */
function expectedBuildOutput(root: string): string {
  try {
    return defaultBuildOutput(root, () => {})
  } catch (thrown) {
    if (thrown instanceof WaybillError) return root
    throw thrown
  }
}

/** Resolves the packages again, so that their functions see what earlier tasks have written. */
async function withCurrentPackages(scope: TaskScope, problems: Problems): Promise<ResolvedConfig> {
  const { given, place, formats } = scope.config
  const packages = await resolvePackages(given.packages, place, { ...scope, formats }, problems)
  problems.throwIfErrors()
  return { ...scope.config, packages }
}

async function isOwnOutput(config: ResolvedConfig): Promise<(file: string) => boolean> {
  const { ownOutputs } = await import('../../engine/pack/own-outputs.ts')
  return ownOutputs(config, { outDir: config.outDir, shared: false }, () => {})
}

/** A format may read anything, such as a repository's history. The one sure test is to pack again and compare. */
function packsTheSame(scope: TaskScope, request: PackRequest): Promise<boolean> {
  return withTempDir(tmpdir(), async (outDir) => {
    const problems = collectProblems()
    const same = await problems.attempt(scope.place, async () => {
      const config = await withCurrentPackages(scope, problems)
      const { packResolved } = await import('../../engine/pack/pack.ts')
      const destination = { outDir, checksums: false }
      await packResolved(config, { ...request, destination, isOutput: await isOwnOutput(config) }, problems)
      const fingerprint = createFingerprint(request)
      const fresh = listPaths([outDir])
        .filter(isFile)
        .map((entry) => ({ ...entry, path: join(config.outDir, entry.path.slice(outDir.length)) }))
      return (await fingerprint(fresh)) === (await fingerprint(listPaths(fresh.map(({ path }) => path))))
    })
    return same ?? false
  })
}

export const packTask: TaskKind<PackTask> = {
  keys: { only: v.optional(oneOrMany(word)), dir: v.optional(template) },
  prepare(options, scope) {
    const { outDir, packages, given, root, project } = scope.config
    const only = options.only === undefined ? undefined : toList(options.only)
    const dir = options.dir === undefined ? undefined : pathOption(options.dir, 'dir', 'read', scope)
    const buildDir = (): string => dir ?? defaultBuildOutput(root, () => {})
    const chosen = chosenPackages(only, scope)
    const needed = neededPackages(packages, only)
    const files = outputFiles(needed).map((file) => join(outDir, file))
    // A format of the user's own has functions too.
    const readsAnything =
      hasFunction(given.packages) || needed.some(({ format }) => !SELF_CONTAINED.includes(format.name))

    return {
      summary: `pack ${chosen.map(({ file }) => file).join(', ')}`,
      usage: {
        reads: readsAnything
          ? [ANY_PATH]
          : readsOf(sourceSets(needed, () => dir ?? expectedBuildOutput(root))),
        writes: [...files, join(outDir, SUMS_FILE)],
      },
      creates: { files, from: dir ?? join(root, 'dist') },
      async inputs() {
        const config = await withCurrentPackages(scope, collectProblems())
        const current = neededPackages(config.packages, only)
        // Only these packages' lines, since another target may keep its own in the same list.
        const sums = [...readSums(join(outDir, SUMS_FILE))].filter(([path]) =>
          current.some(({ file }) => `${path}/`.startsWith(`${file}/`)),
        )
        return {
          files: listSelected(sourceSets(current, buildDir), await isOwnOutput(config)),
          facts: [resolveClock(given.time, root).time, project, sums],
        }
      },
      isCurrent: async ({ signal, onProgress }) =>
        needed.every(({ format }) => format === archive) ||
        packsTheSame(scope, { only, dir, signal, onProgress }),
      async run({ problems, signal, onProgress, addArtifacts, addOutputs }) {
        const config = await withCurrentPackages(scope, problems)
        const { packResolved } = await import('../../engine/pack/pack.ts')
        const artifacts = await packResolved(config, { only, dir, signal, onProgress }, problems)
        addArtifacts(artifacts)
        addOutputs?.(artifacts.map(({ path }) => path))
        return { artifacts: artifacts.map(({ path }) => path) }
      },
    }
  },
}
