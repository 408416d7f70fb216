import * as v from 'valibot'
import { template, word } from '../../base/schema.ts'
import { count, formatSize } from '../../base/text/amounts.ts'
import { unpack } from '../../commands/read/api.ts'
import type { UnpackTask } from '../../engine/config/target.ts'
import { onePackagePath, pathOption, shown } from '../paths.ts'
import type { TaskKind } from '../task-kind.ts'

export const unpackTask: TaskKind<UnpackTask> = {
  keys: {
    file: v.optional(template),
    package: v.optional(word),
    to: template,
    overwrite: v.optional(v.boolean()),
  },
  prepare(options, setting) {
    const { to, overwrite = true } = options
    const path = onePackagePath(options, setting)
    const dir = pathOption(to, 'to', setting)
    return {
      summary: `unpack ${shown(path, setting)} to ${shown(dir, setting)}`,
      async run({ problems, signal, onProgress, tell }) {
        const { files, unpackedSize, diagnostics } = await unpack(path, {
          dir,
          overwrite,
          signal,
          onProgress,
        })
        diagnostics.forEach(problems.report)
        tell(`${count(files, 'file')}  ${formatSize(unpackedSize)}`)
      },
    }
  },
}
