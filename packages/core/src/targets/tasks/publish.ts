import * as v from 'valibot'
import { template, wholeNumber, word } from '../../base/schema.ts'
import { publish } from '../../commands/indefero-publish/api.ts'
import { describePublished } from '../../commands/indefero-publish/describe.ts'
import type { PublishTask } from '../../engine/config/target.ts'
import { onePackagePath, packagePath, shown } from '../paths.ts'
import type { Setting, TaskKind } from '../task-kind.ts'

function archivePath(options: PublishTask, setting: Setting): string {
  const [first, second] = setting.config.packages.filter(({ format }) => format.name === 'indefero')
  const named = options.file ?? options.package
  return named === undefined && first && !second
    ? packagePath(first, setting)
    : onePackagePath(options, setting)
}

export const publishTask: TaskKind<PublishTask> = {
  keys: {
    file: v.optional(template),
    package: v.optional(word),
    url: template,
    project: template,
    timeout: v.optional(wholeNumber(1)),
  },
  prepare(options, setting) {
    const { expand, place } = setting
    const path = archivePath(options, setting)
    const url = expand(options.url, `${place}.url`)
    const project = expand(options.project, `${place}.project`)
    return {
      // A password may have been put into the address, and must not reach a log.
      summary: `publish ${shown(path, setting)} to ${project} at ${url.replace(/^(\w+:\/\/)?.*@/s, '$1')}`,
      async run({ problems, signal, onProgress, tell }) {
        const result = await publish(path, { url, project, timeout: options.timeout, signal, onProgress })
        result.diagnostics.forEach(problems.report)
        for (const line of describePublished(result)) tell(line)
      },
    }
  },
}
