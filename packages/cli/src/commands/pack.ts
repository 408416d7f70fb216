import { resolve } from 'node:path'
import type { Config } from '@waybill/core'
import { describeArtifact } from '@waybill/core/pack'
import { type Command, type Invocation, UsageError } from '../command.ts'
import { CONFIG_FLAGS, configOptions } from '../config-flags.ts'

/** The flags that stand for options of the config. */
function configFlags({ has, value, values }: Pick<Invocation, 'has' | 'value' | 'values'>): Config {
  const level = value('level')
  if (level !== undefined && !/^\d$/.test(level)) {
    throw new UsageError(`--level needs a whole number from 0 to 9, not "${level}".`)
  }
  return {
    include: has('include') ? values('include') : undefined,
    exclude: has('exclude') ? values('exclude') : undefined,
    prefix: value('prefix'),
    level: level === undefined ? undefined : Number(level),
  }
}

export const pack: Command = {
  name: 'pack',
  summary: 'Make the packages that the config describes',
  args: ['[DIR]'],
  flags: {
    output: { short: 'o', value: 'FILE', help: 'Write DIR to this one archive, with no config' },
    include: { value: 'GLOB', multiple: true, help: 'Pack only the files that match' },
    exclude: { value: 'GLOB', multiple: true, help: 'Leave out the files that match' },
    prefix: { value: 'DIR', help: 'Put the files under this folder in the package' },
    level: { value: 'N', help: 'How hard to compress, from 0 (only store) to 9' },
    ...CONFIG_FLAGS,
    only: { value: 'ID', multiple: true, help: 'Make only this package, and those that it contains' },
    'dry-run': { help: 'List what would be packed, and write nothing' },
    'no-cache': { help: 'Neither read nor write the cache of compressed data' },
  },
  examples: [
    ['waybill pack', 'Pack what the config says; with no config, dist as release/{name}-{version}.zip'],
    ['waybill pack build', 'The same, with the build output in build/'],
    ['waybill pack dist -o site.tar.gz', 'Write one archive and nothing else'],
    [`waybill pack --exclude '**/*.map' --prefix www`, 'Leave out source maps, and put the rest under www/'],
  ],

  async run({ args: [dir], has, value, values, output, signal }) {
    const file = value('output')
    const clash = file && ['config', 'extends', 'define', 'only'].find(has)
    if (clash) throw new UsageError(`-o packs without a config, so --${clash} cannot go with it.`)
    const config = configOptions({ value, values })
    const request = {
      ...config,
      flags: { ...config.flags, ...configFlags({ has, value, values }) },
      dir: dir && resolve(dir),
      dryRun: has('dry-run'),
      cache: has('no-cache') ? false : undefined,
      signal,
      onProgress: output.progress,
    }
    const { artifacts, diagnostics } = file
      ? await (await import('@waybill/core/pack')).packFile(file, undefined, request)
      : await (await import('@waybill/core/pack')).pack({
          ...request,
          only: has('only') ? values('only') : undefined,
        })

    output.diagnostics(diagnostics)
    output.result(
      { artifacts, diagnostics },
      artifacts.flatMap((artifact) =>
        request.dryRun
          ? [`${describeArtifact(artifact)}  (dry run)`, ...artifact.entries.map((path) => `  ${path}`)]
          : describeArtifact(artifact),
      ),
    )
    return 0
  },
}
