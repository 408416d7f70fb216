import * as v from 'valibot'
import { template, wholeNumber, word } from '../../base/schema.ts'
import { publish } from '../../commands/indefero-publish/api.ts'
import { describePublished } from '../../commands/indefero-publish/describe.ts'
import type { PublishTask } from '../../engine/config/target.ts'
import { listPaths } from '../find-files.ts'
import { onePackagePath, packagePath, relativePath } from '../paths.ts'
import { withoutDiagnostics } from '../results.ts'
import type { TaskKind, TaskScope } from '../task-kind.ts'

function archivePath(options: PublishTask, scope: TaskScope): string {
  const [first, second] = scope.config.packages.filter(({ format }) => format.name === 'indefero')
  const named = options.file ?? options.package
  return named === undefined && first && !second ? packagePath(first, scope) : onePackagePath(options, scope)
}

export const publishTask: TaskKind<PublishTask> = {
  keys: {
    file: v.optional(template),
    package: v.optional(word),
    url: template,
    project: template,
    timeout: v.optional(wholeNumber(1)),
  },
  prepare(options, scope) {
    const { expand, place } = scope
    const path = archivePath(options, scope)
    const url = expand(options.url, `${place}.url`)
    const project = expand(options.project, `${place}.project`)
    return {
      // A password may have been put into the address, and must not reach a log.
      summary: `publish ${relativePath(path, scope)} to ${project} at ${url.replace(/^(\w+:\/\/)?.*@/s, '$1')}`,
      // An upload cannot be taken back, so it waits for all that could still fail before it.
      usage: { reads: [path], waitsForAll: true },
      inputs: () => ({ files: listPaths([path]) }),
      async run({ problems, signal, onProgress, logResult }) {
        const result = await publish(path, { url, project, timeout: options.timeout, signal, onProgress })
        result.diagnostics.forEach(problems.report)
        for (const line of describePublished(result)) logResult(line)
        return withoutDiagnostics(result)
      },
    }
  },
}
