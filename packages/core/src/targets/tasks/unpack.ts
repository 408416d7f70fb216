import { join } from 'node:path'
import * as v from 'valibot'
import { template, word } from '../../base/schema.ts'
import { count, formatSize } from '../../base/text/amounts.ts'
import { inspect, unpack } from '../../commands/read/api.ts'
import type { UnpackTask } from '../../engine/config/target.ts'
import { listPaths } from '../find-files.ts'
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
        const result = await unpack(path, { dir, overwrite, signal, onProgress })
        result.diagnostics.forEach(problems.report)
        if (addOutputs) {
          const { entries } = await inspect(path, { format: 'archive', signal })
          addOutputs(entries.filter(({ kind }) => kind !== 'folder').map((entry) => join(dir, entry.path)))
        }
        logResult(`${count(result.files, 'file')}  ${formatSize(result.unpackedSize)}`)
        return withoutDiagnostics(result)
      },
    }
  },
}
