import * as v from 'valibot'
import { oneOrMany, template, word } from '../../base/schema.ts'
import { count } from '../../base/text/amounts.ts'
import { verify } from '../../commands/read/api.ts'
import type { VerifyTask } from '../../engine/config/target.ts'
import type { Format } from '../../formats/format.ts'
import { chosenPackages, failNeedsOne, packagePath, pathOption, shown } from '../paths.ts'
import type { Setting, TaskKind } from '../task-kind.ts'

function subjects({ file, only }: VerifyTask, setting: Setting): { path: string; format?: Format }[] {
  if (file === undefined) {
    return chosenPackages(only, setting).map((pkg) => ({
      path: packagePath(pkg, setting),
      format: pkg.format,
    }))
  }
  if (only !== undefined) failNeedsOne(['file', 'only'], setting)
  return [{ path: pathOption(file, 'file', setting) }]
}

export const verifyTask: TaskKind<VerifyTask> = {
  keys: { file: v.optional(template), only: v.optional(oneOrMany(word)), strict: v.optional(v.boolean()) },
  prepare(options, setting) {
    const packages = subjects(options, setting)
    return {
      summary: `verify ${packages.map(({ path }) => shown(path, setting)).join(', ')}`,
      async run({ problems, signal, onProgress, tell }) {
        for (const { path, format } of packages) {
          // The config knows each package's format, so one that has lost its manifest cannot pass as a plain archive.
          const request = {
            strict: options.strict,
            formats: format && [format],
            format: format?.name,
            signal,
            onProgress,
          }
          const result = await problems.attempt(path, () => verify(path, request))
          result?.diagnostics.forEach(problems.report)
          if (result) tell(`${shown(path, setting)}  ${result.format}  ${count(result.files, 'file')}  OK`)
        }
      },
    }
  },
}
