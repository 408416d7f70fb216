import { resolve } from 'node:path'
import { describeArtifact } from '@waybill/core/pack'
import { type Command, UsageError } from '../command.ts'
import { CONFIG_FLAGS, configOptions } from '../config-flags.ts'

export const pack: Command = {
  name: 'pack',
  summary: 'Make the packages that the config describes',
  args: ['[DIR]'],
  flags: {
    output: { short: 'o', value: 'FILE', help: 'Write DIR to this one archive, with no config' },
    ...CONFIG_FLAGS,
    only: { value: 'ID', multiple: true, help: 'Make only this package, and those that it contains' },
    'dry-run': { help: 'List what would be packed, and write nothing' },
    'no-cache': { help: 'Neither read nor write the cache of compressed data' },
  },
  examples: [
    ['waybill pack', 'Pack what the config says; with no config, dist as release/{name}-{version}.zip'],
    ['waybill pack build', 'The same, with the build output in build/'],
    ['waybill pack dist -o site.tar.gz', 'Write one archive and nothing else'],
  ],

  async run({ args: [dir], has, value, values, output, signal }) {
    const file = value('output')
    const clash = file && ['config', 'define', 'only'].find(has)
    if (clash) throw new UsageError(`-o packs without a config, so --${clash} cannot go with it.`)
    const request = {
      dir: dir && resolve(dir),
      dryRun: has('dry-run'),
      cache: has('no-cache') ? false : undefined,
      signal,
      onProgress: output.progress,
    }
    const { artifacts, diagnostics } = file
      ? await (await import('@waybill/core/pack')).packFile(file, {}, request)
      : await (await import('@waybill/core/pack')).pack({
          ...request,
          ...configOptions({ value, values }),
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
