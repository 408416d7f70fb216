import type { NamedTask, Task } from '../../engine/config/target.ts'
import type { Setting, Step, TaskKind } from '../task-kind.ts'
import { archiveTask } from './archive.ts'
import { checksumTask } from './checksum.ts'
import { deleteTask } from './delete.ts'
import { echoTask } from './echo.ts'
import { execTask } from './exec.ts'
import { prepareFunction } from './function.ts'
import { mkdirTask } from './mkdir.ts'
import { packTask } from './pack.ts'
import { publishTask } from './publish.ts'
import { replaceTask } from './replace.ts'
import { transferTask } from './transfer.ts'
import { unpackTask } from './unpack.ts'
import { verifyTask } from './verify.ts'

export const taskKinds: { [Options in NamedTask as Options['task']]: TaskKind<Options> } = {
  pack: packTask,
  zip: archiveTask,
  tar: archiveTask,
  unpack: unpackTask,
  copy: transferTask,
  move: transferTask,
  delete: deleteTask,
  mkdir: mkdirTask,
  replace: replaceTask,
  checksum: checksumTask,
  exec: execTask,
  echo: echoTask,
  verify: verifyTask,
  publish: publishTask,
}

export function prepareTask(task: Task, setting: Setting): Step {
  if (typeof task === 'function') return prepareFunction(task, setting)
  return (taskKinds[task.task] as TaskKind<NamedTask>).prepare(task, setting)
}
