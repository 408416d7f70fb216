import * as v from 'valibot'
import { oneOrMany, template, toList, word } from '../../base/schema.ts'
import { resolvePackages } from '../../engine/config/resolve-packages.ts'
import type { PackTask } from '../../engine/config/target.ts'
import { chosenPackages, pathOption } from '../paths.ts'
import type { TaskKind } from '../task-kind.ts'

export const packTask: TaskKind<PackTask> = {
  keys: { only: v.optional(oneOrMany(word)), dir: v.optional(template) },
  prepare({ only, dir = 'dist' }, setting) {
    const request = { only: only === undefined ? only : toList(only), dir: pathOption(dir, 'dir', setting) }
    return {
      summary: `pack ${chosenPackages(only, setting)
        .map(({ file }) => file)
        .join(', ')}`,
      async run({ problems, signal, onProgress, made }) {
        const { config } = setting
        // Again, so that the packages' functions see what earlier tasks have written.
        const packages = await resolvePackages(
          config.given.packages,
          config.place,
          { ...setting, formats: config.formats },
          problems,
        )
        problems.throwIfErrors()
        const { packResolved } = await import('../../engine/pack/pack.ts')
        made(await packResolved({ ...config, packages }, { ...request, signal, onProgress }, problems))
      },
    }
  },
}
