import { dirname, join } from 'node:path'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { type Entry, isFile } from '../../base/entry.ts'
import { pathInside } from '../../base/paths.ts'
import type { ResolvedConfig } from '../../engine/config/resolve.ts'
import { containedKeys, outputFiles, type ResolvedPackage } from '../../engine/config/resolve-packages.ts'
import type { Artifact } from '../../engine/pack/artifact.ts'
import { ownOutputs } from '../../engine/pack/own-outputs.ts'
import { packResolved } from '../../engine/pack/pack.ts'
import { readSums, SUMS_FILE } from '../../io/checksums/sums-file.ts'

/** An entry that a pipeline handed over, and where it stands on disk, if only in name. */
export interface Input {
  entry: Entry
  /** Absolute. */
  file: string
  /** The folder that the entry's path starts from. */
  base: string
}

/**
 * Drops what an earlier run wrote, which a glob over the build's folder sweeps up. A pipeline that starts
 * in `outDir` and takes only packages means to pack those, and keeps them.
 */
function withoutOutputs(inputs: Input[], outDir: string, files: string[]): Input[] {
  const isAmong = (names: string[], { file }: Input): boolean =>
    names.some((name) => pathInside(join(outDir, name), file) !== undefined)
  const passesBy = ({ file, base }: Input): boolean =>
    pathInside(outDir, file) !== undefined && pathInside(outDir, base) === undefined
  const others = inputs.filter((input) => !passesBy(input) && !isAmong(files, input))

  const earlier = [SUMS_FILE, ...readSums(join(outDir, SUMS_FILE)).keys()]
  const fresh = others.filter((input) => !isAmong(earlier, input))
  return fresh.length > 0 ? fresh : others.filter((input) => !isAmong([SUMS_FILE], input))
}

/** Where the pipeline puts its packages: beside an earlier one among the inputs, or else in `outDir`. */
function likelyOutDir(inputs: Input[], outDir: string, files: string[]): string {
  const present = new Set(inputs.map(({ file }) => file))
  const folders = inputs.filter(({ file }) => file.endsWith(SUMS_FILE)).map(({ file }) => dirname(file))
  return folders.find((folder) => files.some((name) => present.has(join(folder, name)))) ?? outDir
}

/**
 * A lone package that lists others gets the build's output as one zip, which would bury what is attached to
 * the files. So it lists the files themselves.
 */
function listingFiles(packages: ResolvedPackage[]): ResolvedPackage[] {
  return packages
    .filter(({ inner }) => !inner)
    .map((pkg) => {
      const inner = packages.find((other) => other.inner && containedKeys(pkg).includes(other.key))
      return inner ? { ...pkg, sets: inner.sets } : pkg
    })
}

/** Packs a pipeline's files into `dir`, a temporary folder from which the caller hands the packages on. */
export async function packInputs(
  config: ResolvedConfig,
  { inputs, dir, signal }: { inputs: Input[]; dir: string; signal: AbortSignal },
  problems: Problems,
): Promise<Artifact[]> {
  const files = outputFiles(config.packages)
  const outDir = likelyOutDir(inputs, config.outDir, files)
  const entries = withoutOutputs(inputs, outDir, files).map(({ entry }) => entry)
  const annotated = entries.some((entry) => isFile(entry) && entry.attached)

  const artifacts = await packResolved(
    annotated ? { ...config, packages: listingFiles(config.packages) } : config,
    {
      build: { entries },
      destination: { outDir: dir },
      isOutput: ownOutputs(config, { outDir, shared: false }, problems.report),
      signal,
    },
    problems,
  )
  return artifacts.map((artifact) => ({ ...artifact, path: join(config.outDir, artifact.file) }))
}
