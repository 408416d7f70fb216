import { join } from 'node:path'
import * as v from 'valibot'
import { pathInside, realPath } from '../../base/paths.ts'
import { template, word } from '../../base/schema.ts'
import { count, formatSize } from '../../base/text/amounts.ts'
import { inspect, unpack } from '../../commands/read/api.ts'
import type { UnpackTask } from '../../engine/config/target.ts'
import { listPaths } from '../find-files.ts'
import { protectHistory, repositoriesOf } from '../overwriting.ts'
import { onePackagePath, pathOption, relativePath } from '../paths.ts'
import { withoutDiagnostics } from '../results.ts'
import type { TaskKind } from '../task-kind.ts'

export const unpackTask: TaskKind<UnpackTask> = {
  keys: {
    file: v.optional(template),
    package: v.optional(word),
    to: template,
    overwrite: v.optional(v.boolean()),
  },
  prepare(options, scope) {
    const { to, overwrite = true } = options
    const path = onePackagePath(options, scope)
    const dir = pathOption(to, 'to', 'add', scope)
    return {
      summary: `unpack ${relativePath(path, scope)} to ${relativePath(dir, scope)}`,
      usage: { reads: [path], writes: [dir] },
      inputs: () => ({ files: listPaths([path]) }),
      async run({ problems, signal, onProgress, logResult, addOutputs }) {
        let listed: ReturnType<typeof inspect> | undefined
        async function pathsOf(folders: boolean): Promise<string[]> {
          listed ??= inspect(path, { format: 'archive', signal })
          const { entries } = await listed
          return entries
            .filter(({ kind }) => (kind === 'folder') === folders)
            .map((one) => join(dir, one.path))
        }
        // Listing may take as long as unpacking, so it comes first only where a repository is within reach.
        const real = realPath(dir)
        if (
          repositoriesOf(scope).some((one) => (pathInside(real, one) ?? pathInside(one, real)) !== undefined)
        )
          protectHistory(await pathsOf(false), `${scope.place}.to`, scope)
        const result = await unpack(path, { dir, overwrite, signal, onProgress })
        result.diagnostics.forEach(problems.report)
        addOutputs?.(await pathsOf(false), await pathsOf(true))
        logResult(`${count(result.files, 'file')}  ${formatSize(result.unpackedSize)}`)
        return withoutDiagnostics(result)
      },
    }
  },
}
