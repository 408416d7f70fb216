import { dirname, join } from 'node:path'
import * as v from 'valibot'
import { oneOrMany, template, word } from '../../base/schema.ts'
import { count } from '../../base/text/amounts.ts'
import { verify } from '../../commands/read/api.ts'
import type { VerifyTask } from '../../engine/config/target.ts'
import type { Format } from '../../formats/format.ts'
import { SUMS_FILE } from '../../io/checksums/sums-file.ts'
import { listPaths } from '../find-files.ts'
import { chosenPackages, failNeedsOne, packagePath, pathOption, relativePath } from '../paths.ts'
import { withoutDiagnostics } from '../results.ts'
import type { TaskKind, TaskScope } from '../task-kind.ts'

function subjects({ file, only }: VerifyTask, scope: TaskScope): { path: string; format?: Format }[] {
  if (file === undefined) {
    return chosenPackages(only, scope).map((pkg) => ({
      path: packagePath(pkg, scope),
      format: pkg.format,
    }))
  }
  if (only !== undefined) failNeedsOne(['file', 'only'], scope)
  return [{ path: pathOption(file, 'file', 'read', scope) }]
}

/** The formats that the config gives as objects, which detection would not otherwise know. */
function ownFormats({ config }: TaskScope): Format[] {
  const given = new Set<unknown>(config.given.packages?.map(({ format }) => format))
  return [...new Set(config.packages.map(({ format }) => format))].filter((format) => given.has(format))
}

export const verifyTask: TaskKind<VerifyTask> = {
  keys: { file: v.optional(template), only: v.optional(oneOrMany(word)), strict: v.optional(v.boolean()) },
  prepare(options, scope) {
    const packages = subjects(options, scope)
    const { outDir } = scope.config
    const reads = packages.flatMap(({ path }) => [
      path,
      join(dirname(path), SUMS_FILE),
      join(outDir, SUMS_FILE),
    ])
    return {
      summary: `verify ${packages.map(({ path }) => relativePath(path, scope)).join(', ')}`,
      usage: { reads },
      inputs: () => ({ files: listPaths([...new Set(reads)]) }),
      async run({ problems, signal, onProgress, logResult }) {
        const verified = []
        for (const { path, format } of packages) {
          // The config knows each package's format, so one that has lost its manifest cannot pass as a plain archive.
          const request = {
            strict: options.strict,
            formats: format ? [format] : ownFormats(scope),
            format: format?.name,
            signal,
            onProgress,
          }
          const result = await problems.attempt(path, () => verify(path, request))
          if (!result) continue
          result.diagnostics.forEach(problems.report)
          verified.push(withoutDiagnostics(result))
          logResult(`${relativePath(path, scope)}  ${result.format}  ${count(result.files, 'file')}  OK`)
        }
        return { packages: verified }
      },
    }
  },
}
