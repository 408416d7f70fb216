import type { NamedTask, Task } from '../../engine/config/target.ts'
import type { PreparedTask, TaskKind, TaskScope } from '../task-kind.ts'
import { archiveTask } from './archive.ts'
import { checksumTask } from './checksum.ts'
import { chmodTask } from './chmod.ts'
import { concatTask } from './concat.ts'
import { copyTask } from './copy.ts'
import { deleteTask } from './delete.ts'
import { echoTask } from './echo.ts'
import { execTask } from './exec.ts'
import { failTask } from './fail.ts'
import { prepareFunction } from './function.ts'
import { mkdirTask } from './mkdir.ts'
import { packTask } from './pack.ts'
import { propertyTask, tstampTask } from './property.ts'
import { publishTask } from './publish.ts'
import { replaceTask } from './replace.ts'
import { replaceRegExpTask } from './replaceregexp.ts'
import { unpackTask } from './unpack.ts'
import { verifyTask } from './verify.ts'

export const taskKinds: { [Options in NamedTask as Options['task']]: TaskKind<Options> } = {
  pack: packTask,
  zip: archiveTask,
  tar: archiveTask,
  unpack: unpackTask,
  copy: copyTask,
  move: copyTask,
  delete: deleteTask,
  mkdir: mkdirTask,
  replace: replaceTask,
  replaceregexp: replaceRegExpTask,
  concat: concatTask,
  chmod: chmodTask,
  checksum: checksumTask,
  property: propertyTask,
  tstamp: tstampTask,
  exec: execTask,
  echo: echoTask,
  fail: failTask,
  verify: verifyTask,
  publish: publishTask,
}

export function prepareTask(task: Task, scope: TaskScope): PreparedTask {
  if (typeof task === 'function') return prepareFunction(task, scope)
  return (taskKinds[task.task] as TaskKind<NamedTask>).prepare(task, scope)
}
