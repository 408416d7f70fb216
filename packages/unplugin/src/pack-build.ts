import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { messageOf, realPath, word } from '@waybill/core/base'
import { type FolderSource, findRoot } from '@waybill/core/io'
import {
  checkOtherCommand,
  ownOutputs,
  packResolved,
  type ResolvedCall,
  resolveCall,
  runPlugin,
  type Snapshot,
  takeSnapshot,
} from '@waybill/core/plugin'
import { optional } from 'valibot'
import type { PluginInstance } from './build.ts'
import { locateBuild } from './locate/locate.ts'
import { checkNamed, checkWritten } from './locate/stale.ts'
import type { BuildRecord } from './record.ts'
import { checkOptions, checkReplaced, isGone, type Pack } from './safety-net.ts'

/** The latest pack of each package, by its path. Two destinations can have a package in common. */
const packs = new Map<string, Pack>()

export function resolvePlugin({ options, cwd, mode }: PluginInstance): Promise<ResolvedCall> {
  return resolveCall({ options, ownKeys: { dir: optional(word) }, root: findRoot(cwd), mode })
}

/** A text that is equal for plugins that would write the same packages, or fail in the same way. */
export function destinationOf(call: ResolvedCall): string {
  if ('error' in call) return messageOf(call.error)
  return call.config.packages.map(({ file }) => join(call.config.outDir, file)).join('\0')
}

/** Packs all that a record's builds wrote, and keeps in it what the safety net needs. */
export async function packRecord(
  record: BuildRecord,
  plugins: PluginInstance[],
  call: ResolvedCall,
): Promise<void> {
  const { plugin, entry, host, log, watching, runs, startedAt: builtAt } = record.latest
  const outputs = [...record.outputs.values()]
  let afterCallback: (() => void) | undefined

  await runPlugin(call, log, async (config, problems) => {
    const { outDir, packages } = config
    const { dir, onPacked } = plugin.options
    const isOutput = ownOutputs(config, { outDir, shared: false }, () => {})
    function locate(): FolderSource {
      if (dir !== undefined)
        return checkWritten({ dir: resolve(call.root, dir) }, outputs, isOutput, problems.report)
      const wasPacked = (file: string): boolean => record.pack?.snapshot.files.has(file) ?? false
      return locateBuild(outputs, host, { root: call.root, isOutput, wasPacked, report: problems.report })
    }
    checkOptions(plugin, plugins).forEach(problems.report)
    const origins = packages.flatMap(({ sets }) => sets.map(({ origin }) => origin))
    const build = origins.includes('build') ? await problems.attempt(outDir, locate) : undefined
    problems.throwIfErrors()
    if (!build && !host) {
      const named = origins.flatMap((origin) => (origin !== 'build' && 'dir' in origin ? origin.dir : []))
      checkNamed(named, outputs, isOutput, problems.report)
    }

    const paths = packages.map(({ file }) => join(outDir, file)).filter((path) => existsSync(path))
    const earlier = new Set(watching || runs > 1 ? [] : paths.flatMap((path) => packs.get(path) ?? []))
    const look = (): Snapshot => takeSnapshot(config, build, isOutput)
    const [startedAt, snapshot] = [Date.now(), look()]
    const artifacts = await packResolved(config, { build }, problems)

    const pack: Pack = { artifacts, snapshot, startedAt, builtAt }
    for (const one of earlier) checkReplaced(one, pack).forEach(problems.report)
    const [first] = artifacts
    if (first && build && !host?.dirs && config.given.cache !== false) {
      const replaced = paths.includes(first.path) && !packs.has(first.path)
      const from = { dir: realPath(build.dir), entry: `${plugin.cwd} ${entry}` }
      checkOtherCommand({ path: first.path, replaced }, from, call.root, problems.report)
    }
    for (const { path } of artifacts) packs.set(path, pack)
    record.pack = pack
    // What the user's own callback does to the folder, such as removing it, is no sign of a late writer.
    if (onPacked && !watching) {
      pack.changes = snapshot.changes()
      afterCallback = () => Object.assign(pack, { snapshot: look() })
    }
    return artifacts
  })
  afterCallback?.()
  if (record.pack) Object.assign(record.pack, { completed: true, movedByCallback: isGone(record.pack) })
}
