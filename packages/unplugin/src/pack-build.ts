import { join, resolve } from 'node:path'
import { collectProblems, messageOf, word } from '@waybill/core/base'
import { findRoot } from '@waybill/core/io'
import {
  type Log,
  ownOutputs,
  type PluginCall,
  packResolved,
  resolvePluginConfig,
  runPlugin,
} from '@waybill/core/plugin'
import { optional } from 'valibot'
import { locateBuild } from './locate.ts'
import type { Options } from './options.ts'
import type { Output } from './written.ts'

/** One use of the plugin, in a bundler that works from the folder `cwd`. */
export interface Use {
  options: Options
  cwd: string
}

function callOf({ options, cwd }: Use): PluginCall {
  return { options, ownKeys: { dir: optional(word) }, root: findRoot(cwd) }
}

/** A text that is equal for uses that would write the same packages, or fail in the same way. */
export async function destinationOf(use: Use): Promise<string> {
  return resolvePluginConfig(callOf(use), collectProblems()).then(
    ({ outDir, packages }) => packages.map(({ file }) => join(outDir, file)).join('\0'),
    messageOf,
  )
}

export function packBuild(use: Use, outputs: Output[], log: Log): Promise<void> {
  const call = callOf(use)
  return runPlugin(call, log, async (config, problems) => {
    const { outDir, packages } = config
    const { dir } = use.options
    if (dir !== undefined) return packResolved(config, { dir: resolve(call.root, dir) }, problems)
    if (!packages.some(({ sets }) => sets.some(({ origin }) => origin === 'build'))) {
      return packResolved(config, {}, problems)
    }
    const isOutput = ownOutputs(config, { outDir, shared: false }, () => {})
    const build = await problems.attempt(outDir, () =>
      locateBuild(outputs, call.root, isOutput, problems.report),
    )
    problems.throwIfErrors()
    return packResolved(config, { build }, problems)
  })
}
