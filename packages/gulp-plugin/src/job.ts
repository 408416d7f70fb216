import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Diagnostic } from '@waybill/core/base'
import { diagnose } from '@waybill/core/base'
import { createTempDir, findRoot } from '@waybill/core/io'
import { type Input, type Log, packInputs, resolveCall, runPlugin } from '@waybill/core/plugin'
import { boolean, optional } from 'valibot'
import type Vinyl from 'vinyl'
import { checkDecoding } from './decoding.ts'
import { fromVinyl } from './from-vinyl.ts'
import { checkLeftovers } from './leftovers.ts'
import type { Options } from './options.ts'
import { toVinyl } from './to-vinyl.ts'

/** One pass of files through the plugin. */
export interface Job {
  add(file: Vinyl): Promise<void>
  finish(): Promise<Vinyl[]>
  cancel(): void
}

const log: Log = {
  info: (text) => console.log(text),
  warn: (text) => console.warn(`[waybill] ${text}`),
  namesOnly: true,
}

export function createJob(options: Options): Job {
  const scratch = createTempDir(tmpdir())
  const cancelled = new AbortController()
  const { signal } = cancelled
  const inputs: Input[] = []
  const found: Diagnostic[] = []
  let spooled = 0
  /** Once the packages are handed on, they may still be read from the scratch folder. */
  let handedOn = false

  return {
    async add(file) {
      try {
        const input = await fromVinyl(file, () => join(scratch.dir, String(spooled++)), signal)
        if (input) inputs.push(input)
        if (input) found.push(...(await checkDecoding(file, input.entry)))
      } catch (thrown) {
        found.push(...diagnose(thrown, file.path))
      }
    },

    async finish() {
      const dir = join(scratch.dir, 'packages')
      const call = { options, ownKeys: { buffer: optional(boolean()) }, root: findRoot(process.cwd()) }
      let base = call.root
      await runPlugin(await resolveCall(call), log, async (config, problems) => {
        base = config.outDir
        found.forEach(problems.report)
        problems.throwIfErrors()
        const artifacts = await packInputs(config, { inputs, dir, signal }, problems)
        for (const artifact of artifacts) checkLeftovers(artifact, dir, base).forEach(problems.report)
        return artifacts
      })
      const files = toVinyl(dir, { base, buffer: options.buffer ?? spooled === 0, onRead: scratch.remove })
      handedOn = true
      return files
    },

    cancel() {
      cancelled.abort()
      if (!handedOn) scratch.remove()
    },
  }
}
