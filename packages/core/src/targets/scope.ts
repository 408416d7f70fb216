import { isError, type Report, WaybillError } from '../base/diagnostics/diagnostic.ts'
import { createExpand } from '../base/template.ts'
import type { ResolvedConfig } from '../engine/config/resolve.ts'
import type { TaskScope } from './task-kind.ts'

/** The scope for a task's turn. A template that cannot be filled in throws, since an empty path would mean the root. */
export function taskScope(config: ResolvedConfig, place: string, report: Report = () => {}): TaskScope {
  const { root, values } = config
  const expand = createExpand(values, (diagnostic) => {
    if (isError(diagnostic)) throw new WaybillError([diagnostic])
    report(diagnostic)
  })
  return { config, place, root, values, expand }
}
